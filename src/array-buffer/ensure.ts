import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isArrayBuffer } from "./is.js";

/**
 * Gives an array buffer as it is, or throws.
 *
 * @example
 * ensureArrayBuffer(new ArrayBuffer(1));
 * ensureArrayBuffer(1); // throws "1 is not an array buffer"
 */
export const ensureArrayBuffer: EnsureObject<ArrayBuffer> = /* @__PURE__ */ ensureLeaf(
  defOf(isArrayBuffer)!,
);

export default ensureArrayBuffer;
