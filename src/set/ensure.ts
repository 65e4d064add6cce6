import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { LengthOptions } from "../lib/types/options.js";
import { isSet } from "./is.js";

/**
 * Returns the value if it is a Set, and otherwise throws.
 *
 * @example
 * ensureSet(new Set());
 * ensureSet([]); // throws "[] is not a set"
 */
export const ensureSet: EnsureObject<
  Set<unknown>,
  LengthOptions,
  ReadonlySet<unknown>
> = /* @__PURE__ */ ensureLeaf(defOf(isSet)!);

export default ensureSet;
