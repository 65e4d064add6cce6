import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { HostBlob } from "../lib/types/values.js";
import { isBlob } from "./is.js";

/**
 * Returns the value if it is a Blob or a File, and otherwise throws.
 *
 * @example
 * ensureBlob(new Blob(["a"]));
 * ensureBlob("a"); // throws "a is not a blob"
 */
export const ensureBlob: EnsureObject<HostBlob> = /* @__PURE__ */ ensureLeaf(defOf(isBlob)!);

export default ensureBlob;
