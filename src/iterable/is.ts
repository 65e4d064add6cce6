import { constrainIterable } from "../lib/arguments/constraints/iterable.js";
import { takeString } from "../lib/arguments/constraints/sequence.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { SequenceOptions } from "../lib/types/options.js";
import { isObject } from "../object/is.js";

function hasIterator(value: unknown): boolean {
  try {
    return isObject(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
  } catch {
    return false;
  }
}

/**
 * Checks whether the value is iterable. A string is accepted only with `allowString`. It never
 * advances a one-shot iterator, so that always passes the length constraints.
 *
 * @example
 * isIterable(new Set()); // true
 * isIterable("a"); // false
 */
export const isIterable: PartialGuard<
  Iterable<unknown>,
  SequenceOptions
> = /* @__PURE__ */ createGuard({
  id: "iterable",
  name: "an iterable",
  legacy: { unnamed: (shown) => `${shown} is not expected iterable` },
  is: hasIterator,
  takeOther: takeString,
  constrain: constrainIterable,
});

export default isIterable;
