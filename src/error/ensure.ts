import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isError } from "./is.js";

/**
 * Returns the value if it is an error, and otherwise throws.
 *
 * @example
 * ensureError(new Error("a"));
 * ensureError("a"); // throws "a is not an error"
 */
export const ensureError: EnsureObject<Error> = /* @__PURE__ */ ensureLeaf(defOf(isError)!);

export default ensureError;
