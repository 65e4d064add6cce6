import { coerceArrayLength } from "../array-length/coerce.js";
import { takesString } from "../lib/arguments/constraints/sequence.js";
import { constrainArray } from "../lib/arguments/constraints/sized.js";
import { isOptions } from "../lib/arguments/options/read.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { SequenceOptions } from "../lib/types/options.js";

/**
 * Whether the value is an object, not a function, whose `length` converts to an array length, and
 * meets the constraints. A string is one only with `allowString`.
 *
 * @example
 * isArrayLike({ length: 0 }); // true
 * isArrayLike("a"); // false
 */
export const isArrayLike = ((value: unknown, options?: unknown): boolean => {
  try {
    const fits =
      typeof value === "object"
        ? value !== null && coerceArrayLength((value as ArrayLike<unknown>).length) !== null
        : takesString(value, options);
    return fits && !(isOptions(options) && constrainArray(value as ArrayLike<unknown>, options));
  } catch {
    return false;
  }
}) as PartialGuard<ArrayLike<unknown>, SequenceOptions>;

export default isArrayLike;
