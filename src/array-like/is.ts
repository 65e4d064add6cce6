import { coerceArrayLength } from "../array-length/coerce.js";
import { takeString } from "../lib/arguments/constraints/sequence.js";
import { constrainArray } from "../lib/arguments/constraints/sized.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { SequenceOptions } from "../lib/types/options.js";

function hasLength(value: unknown): boolean {
  if (typeof value !== "object" || !value) return false;
  try {
    return coerceArrayLength((value as ArrayLike<unknown>).length) !== null;
  } catch {
    return false;
  }
}

/**
 * Checks whether the value is an object whose `length` converts to an array length. A function is
 * rejected, and a string is accepted only with `allowString`.
 *
 * @example
 * isArrayLike({ length: 0 }); // true
 * isArrayLike("a"); // false
 */
export const isArrayLike: PartialGuard<
  ArrayLike<unknown>,
  SequenceOptions
> = /* @__PURE__ */ createGuard({
  id: "array-like",
  name: "an array-like object",
  legacy: { name: "an array like" },
  is: hasLength,
  takeOther: takeString,
  constrain: constrainArray,
});

export default isArrayLike;
