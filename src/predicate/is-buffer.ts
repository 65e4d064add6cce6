import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { HostBuffer } from "../lib/types/values.js";
import { isTypedArray } from "../typed-array/is.js";

interface BufferClass {
  isBuffer?(value: unknown): boolean;
}

/**
 * Checks whether the value is a Node.js Buffer. It returns `false` in a runtime that has none.
 *
 * @example
 * isBuffer(Buffer.from("a")); // true
 * isBuffer(new Uint8Array(1)); // false
 */
export const isBuffer = ((value: unknown): boolean => {
  try {
    return isTypedArray(value) && (value.constructor as BufferClass).isBuffer?.(value) === true;
  } catch {
    return false;
  }
}) as PartialGuard<HostBuffer>;

attachDef(isBuffer, { id: "buffer", name: "a Buffer" });

export default isBuffer;
