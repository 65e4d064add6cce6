import { describeGuard } from "../lib/arguments/describe-guard.js";
import { getterOf, standsInFor } from "../lib/brands/slot.js";
import type { TypedArray } from "../lib/types/values.js";

/** Gives the name of a typed array's class, and `undefined` for anything else. */
const kind = /* @__PURE__ */ getterOf(
  /* @__PURE__ */ Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
);

/**
 * Whether the value is a typed array, from any realm. A DataView is not.
 *
 * @example
 * isTypedArray(new Uint8Array(1)); // true
 * isTypedArray([1]); // false
 */
export function isTypedArray(value: unknown): value is TypedArray {
  const array = value as Uint8Array | undefined;
  try {
    return (
      typeof array?.subarray === "function" &&
      typeof array.length === "number" &&
      (kind.call(array) !== undefined || standsInFor(array, "TypedArray", "subarray"))
    );
  } catch {
    return false;
  }
}

describeGuard(isTypedArray, { id: "typed-array", name: "a typed array" });

export default isTypedArray;
