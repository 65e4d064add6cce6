import type { Walk } from "../../lib/container.js";
import { denyKeys, walkValues } from "../../lib/contents/walk-record.js";
import { UNREADABLE } from "../../lib/faults.js";
import { given, mistake, NO_OPTIONS, option } from "../../lib/options.js";
import { keysOf } from "../../lib/properties.js";
import type { Constrain, Node, Options, Run } from "../../lib/protocol.js";
import { raise } from "../../lib/run.js";
import type { PlainObject } from "../../lib/types/values.js";
import { containerAttempt } from "./container.js";
import type { SchemaType } from "./node.js";
import { fieldTaker } from "./take-fields.js";

export function isShapeInput(value: unknown): boolean {
  try {
    return typeof value === "object" && value !== null && !Array.isArray(value);
  } catch {
    return false;
  }
}

/** `"deny"`, `"keep"`, or `undefined` for the default. */
export function unknownKeysOption(options: Options): unknown {
  const mode = options.unknownKeys == null ? undefined : option(options, "unknownKeys");
  if (mode === undefined || mode === "strip") return;
  return mode === "deny" || mode === "keep"
    ? mode
    : mistake("unknownKeys", '"strip", "deny" or "keep"');
}

export function isPartial(options: Options): boolean {
  return !!options.partial && given(options, "partial");
}

/** Denies the keys that no field names, or adds them to `result`. Gives `result` or the run. */
export function takeUnknownKeys(
  node: Node,
  object: PlainObject,
  options: Options,
  run: Run,
  result: PlainObject,
): unknown {
  const { fields } = node.type as SchemaType;
  const keys = keysOf(object)?.filter((key) => !Object.hasOwn(fields!, key));
  if (!keys) return raise(node.type, object, options, run, UNREADABLE);
  if (unknownKeysOption(options) === "keep")
    return walkValues(object, keys, undefined, run, result);
  return keys.length ? denyKeys(keys, run) : result;
}

export const constrainShape: Constrain<PlainObject> = (_object, options) =>
  void unknownKeysOption(options);

export function shapeType(fields: object, children: readonly Node[]): SchemaType {
  const keys = Object.keys(fields);
  const takeFields = fieldTaker(keys, children);
  const walk: Walk<PlainObject> = (node, object, options, run) => {
    const start = run.issues.length;
    const result: PlainObject = {};
    if (!takeFields(object, options !== NO_OPTIONS && isPartial(options), run, result)) return run;
    const failed = run.issues.length > start;
    const takesUnknown = options !== NO_OPTIONS && unknownKeysOption(options);
    const whole = takesUnknown ? takeUnknownKeys(node, object, options, run, result) : result;
    return failed ? run : whole;
  };
  return {
    kind: "shape",
    name: "an object",
    attempt: containerAttempt(isShapeInput, constrainShape, walk),
    constrain: constrainShape,
    keys,
    fields,
    children: () => children,
  };
}
