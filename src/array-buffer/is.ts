import { attachDef } from "../lib/arguments/guard-def.js";
import { accepts, getterOf, standsInFor } from "../lib/brands/slot.js";

const byteLength = /* @__PURE__ */ getterOf(ArrayBuffer.prototype, "byteLength");

/**
 * Checks whether the value is an ArrayBuffer. A SharedArrayBuffer is not.
 *
 * @example
 * isArrayBuffer(new ArrayBuffer(1)); // true
 * isArrayBuffer(new Uint8Array(1)); // false
 */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  const buffer = value as ArrayBuffer | undefined;
  try {
    return (
      typeof buffer?.slice === "function" &&
      typeof buffer.byteLength === "number" &&
      !("buffer" in buffer) &&
      (accepts(byteLength, buffer) || standsInFor(buffer, "ArrayBuffer", "slice"))
    );
  } catch {
    return false;
  }
}

attachDef(isArrayBuffer, { id: "array-buffer", name: "an array buffer" });

export default isArrayBuffer;
