import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { LengthOptions } from "../lib/types/options.js";
import { isUint8Array } from "./is.js";

/**
 * Returns the value if it is a Uint8Array or a Buffer, and otherwise throws.
 *
 * @example
 * ensureUint8Array(new Uint8Array(32), { minLength: 32 });
 * ensureUint8Array("key"); // throws "key is not a Uint8Array"
 */
export const ensureUint8Array: EnsureObject<Uint8Array, LengthOptions> = /* @__PURE__ */ ensureLeaf(
  defOf(isUint8Array)!,
);

export default ensureUint8Array;
