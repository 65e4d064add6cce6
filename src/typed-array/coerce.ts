import type { TypedArray } from "../lib/types/values.js";
import { isTypedArray } from "./is.js";

/**
 * Returns the value if it is a typed array, and otherwise `null`.
 *
 * @example
 * coerceTypedArray(new Uint8Array(1)) !== null; // true
 * coerceTypedArray([1]); // null
 */
export function coerceTypedArray(value: unknown): TypedArray | null {
  return isTypedArray(value) ? value : null;
}

export default coerceTypedArray;
