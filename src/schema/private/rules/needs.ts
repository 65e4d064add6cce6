/* The option `needs`: the fields of a shape that a rule reads. */
import { type Options, getOption } from "../../../lib/arguments/options/read.js";
import { usageError } from "../../../lib/arguments/options/usage-error.js";
import type { Node } from "../../../lib/engine/node.js";
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { hasOwn } from "../../../lib/values/properties.js";
import { isShapeInput } from "../shape/def.js";
import type { RuleDef } from "./def.js";

/** The shape whose result a schema returns. It may be inside other rules, `parseForm` or `parseJson`. */
function shapeIn(node: Node): Node | undefined {
  const { kind, children } = node.def;
  if (kind === "refine" || kind === "form" || kind === "json") return shapeIn(children!(node)[0]!);
  return kind === "shape" ? node : undefined;
}

/** Reads the option for a rule around `child`. Throws a usage error if it is bad. */
export function readNeeds(options: Options, child: Node): readonly string[] | undefined {
  const needs = getOption(options, "needs");
  if (needs === undefined) return;
  const keys = shapeIn(child)?.def.keys;
  return Array.isArray(needs) && keys && needs.every((key) => keys.includes(key))
    ? [...needs]
    : usageError("needs", "an array of the keys of a shape's fields");
}

/**
 * Copies the fields that a rule needs. Returns `undefined` if the rule is not to run, as when the
 * result is the shape's default and not an object.
 */
export function neededFields(node: Node, result: unknown): PlainObject | undefined {
  if (!isShapeInput(result)) return;
  const { needs, skipsUnsent } = node.def as RuleDef;
  const present = needs!.filter((key) => hasOwn(result, key));
  const isUnsent = needs!.length > 0 && !present.length;
  if (skipsUnsent && isUnsent && (shapeIn(node)!.settings as ShapeSettings).partial) return;
  return Object.fromEntries(present.map((key) => [key, result[key]]));
}
