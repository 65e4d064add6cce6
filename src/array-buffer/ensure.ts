import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isArrayBuffer } from "./is.js";

/**
 * Returns the value if it is an ArrayBuffer, and otherwise throws.
 *
 * @example
 * ensureArrayBuffer(new ArrayBuffer(1));
 * ensureArrayBuffer(1); // throws "1 is not an array buffer"
 */
export const ensureArrayBuffer: EnsureObject<ArrayBuffer> = /* @__PURE__ */ ensureLeaf(
  defOf(isArrayBuffer)!,
);

export default ensureArrayBuffer;
