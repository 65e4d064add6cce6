import { isArrayBuffer } from "../array-buffer/is.js";
import { isUint8Array } from "./is.js";

/**
 * Converts an ArrayBuffer, or a view of one, to a Uint8Array over the same memory, or returns
 * `null`. A Uint8Array is returned unchanged. Text is not converted, because its encoding is
 * unknown.
 *
 * @example
 * coerceUint8Array(new ArrayBuffer(2)); // new Uint8Array([0, 0])
 * coerceUint8Array("12"); // null
 */
export function coerceUint8Array(value: unknown): Uint8Array | null {
  if (isUint8Array(value)) return value;
  try {
    if (ArrayBuffer.isView(value))
      return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (!isArrayBuffer(value)) return null;
    // For a proxy of a buffer, `Uint8Array` would make an empty array, where `DataView` throws.
    return new Uint8Array(new DataView(value).buffer);
  } catch {
    // The memory is detached, or out of reach.
    return null;
  }
}

export default coerceUint8Array;
