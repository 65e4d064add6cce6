import {
  constrainCount,
  itemsNeeded,
  measureIterable,
} from "../lib/arguments/constraints/iterable.js";
import { takesString } from "../lib/arguments/constraints/sequence.js";
import { isOptions } from "../lib/arguments/options/read.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { SequenceOptions } from "../lib/types/options.js";
import { isObject } from "../object/is.js";

/**
 * Whether the value is iterable, and meets the constraints. A string is only with `allowString`. A
 * one-shot iterator is never advanced, and is taken to meet them.
 *
 * @example
 * isIterable(new Set()); // true
 * isIterable("a"); // false
 */
export const isIterable = ((value: unknown, options?: unknown): boolean => {
  try {
    const fits = isObject(value)
      ? typeof (value as Iterable<unknown>)[Symbol.iterator] === "function"
      : takesString(value, options);
    if (!fits || !isOptions(options)) return fits;
    constrainCount(null, options);
    return !itemsNeeded(options) || !measureIterable(value as Iterable<unknown>, options, false)[0];
  } catch {
    return false;
  }
}) as PartialGuard<Iterable<unknown>, SequenceOptions>;

export default isIterable;
