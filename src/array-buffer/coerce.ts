import { isArrayBuffer } from "./is.js";

/**
 * Gives an ArrayBuffer as it is, and `null` for anything else.
 *
 * @example
 * coerceArrayBuffer(new ArrayBuffer(1)) !== null; // true
 * coerceArrayBuffer([]); // null
 */
export function coerceArrayBuffer(value: unknown): ArrayBuffer | null {
  return isArrayBuffer(value) ? value : null;
}

export default coerceArrayBuffer;
