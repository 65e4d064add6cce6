import { isArrayBuffer } from "./is.js";

/**
 * Returns the value if it is an ArrayBuffer, and otherwise `null`.
 *
 * @example
 * coerceArrayBuffer(new ArrayBuffer(1)) !== null; // true
 * coerceArrayBuffer([]); // null
 */
export function coerceArrayBuffer(value: unknown): ArrayBuffer | null {
  return isArrayBuffer(value) ? value : null;
}

export default coerceArrayBuffer;
