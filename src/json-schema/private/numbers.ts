/* The schemas of the number types. */
import { getOption } from "../../lib/arguments/options/read.js";
import { createNode } from "../../lib/engine/create-node.js";
import type { Def, Node } from "../../lib/engine/node.js";
import { createScope } from "../../lib/engine/scope.js";
import { MAX_TIME } from "../../lib/limits.js";
import { hasOwn } from "../../lib/values/properties.js";
import { type Target, type Json, type Context, keywords } from "./context.js";

const SAFE = Number.MAX_SAFE_INTEGER;

export type NumberRange = readonly [type: string, low: number, high: number];

export const SAFE_INTEGERS: NumberRange = ["integer", -SAFE, SAFE];

/** The type and the bounds of each kind of number. */
const NUMBERS: Readonly<Record<string, NumberRange>> = {
  number: ["number", -Infinity, Infinity],
  finite: ["number", -Infinity, Infinity],
  integer: ["integer", -Infinity, Infinity],
  "safe-integer": SAFE_INTEGERS,
  "natural-number": ["integer", 0, Infinity],
  "array-length": ["integer", 0, SAFE],
  "time-value": ["integer", -MAX_TIME, MAX_TIME],
  duration: ["number", -SAFE, SAFE],
  "byte-size": ["integer", 0, SAFE],
};

/** The unit of the result, for the parsers that scale a number. */
const UNITS: Readonly<Record<string, string>> = { duration: "milliseconds", "byte-size": "bytes" };

export function resultUnitOf({ id }: Def): string | undefined {
  return hasOwn(UNITS, id) ? UNITS[id] : undefined;
}

/** The range of a number type, or `undefined` for any other type. */
export function rangeOf({ id, maxNumber }: Def): NumberRange | undefined {
  if (!hasOwn(NUMBERS, id)) return;
  const [type, low, high] = NUMBERS[id]!;
  const limit = maxNumber === SAFE ? SAFE : Infinity;
  return [type, Math.max(low, -limit), Math.min(high, limit)];
}

/**
 * An exclusive bound. In OpenAPI 3.0, `exclusiveMinimum` is a boolean that makes `minimum`
 * exclusive.
 */
function exclusive(side: "minimum" | "maximum", bound: number, target: Target): Json {
  if (!Number.isFinite(bound)) return {};
  const keyword = side === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum";
  return target === "openapi-3.0" ? { [side]: bound, [keyword]: true } : { [keyword]: bound };
}

/** The number of result units in one unit of the input, such as 1000 for a duration in seconds. */
function scaleOf({ def, options }: Node): number {
  if (!resultUnitOf(def) || !getOption(options, "unit")) return 1;
  const unbounded = createNode(def, { ...options, min: null, max: null, above: null, below: null });
  return def.attempt(unbounded, 1, createScope()) as number;
}

/** The schema of a number in this range, narrowed by the node's constraints. */
export function numberSchema(
  node: Node,
  [type, low, high]: NumberRange,
  { isInput, target }: Context,
): Json {
  const { options } = node;
  // An input is in the `unit` option's unit, but the constraints are in the result's.
  const scale = isInput ? scaleOf(node) : 1;
  const bound = (key: string, otherwise: number): number =>
    Number(getOption(options, key) ?? otherwise) / scale;
  const minimum = Math.max(low / scale, bound("min", low));
  const maximum = Math.min(high / scale, bound("max", high));
  const above = bound("above", -Infinity);
  const below = bound("below", Infinity);
  return keywords({
    type,
    ...(above >= minimum ? exclusive("minimum", above, target) : { minimum }),
    ...(below <= maximum ? exclusive("maximum", below, target) : { maximum }),
    multipleOf: getOption(options, "multipleOf"),
  });
}
