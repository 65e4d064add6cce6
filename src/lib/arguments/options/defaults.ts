import { isPlain } from "../../brands/plain.js";
import type { Node } from "../../engine/node.js";

/** Copies arrays and plain objects to any depth, so that no use of a default can spoil the next. */
function copy(value: unknown, copies?: Map<unknown, object>): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  let result = copies?.get(value) as Record<string, unknown> | undefined;
  if (!result) {
    result = Array.isArray(value)
      ? (value.slice() as never)
      : { __proto__: Object.getPrototypeOf(value), ...value };
    (copies ??= new Map()).set(value, result);
    for (const key of Object.keys(result)) result[key] = copy(result[key], copies);
  }
  return result;
}

/** A default for one use. That of a call is the caller's own, and is given as it is. */
export function copyIfBound({ options, bound }: Node, key: "default" | "defaultInput"): unknown {
  const value = options[key];
  return value === bound[key] ? copy(value) : value;
}
