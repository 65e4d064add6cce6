import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { None } from "../lib/types/result.js";
import type { AnyConstructor } from "../lib/types/values.js";
import { isConstructor } from "./is.js";

/**
 * Returns the value if it can be called with `new`, and otherwise throws.
 *
 * @example
 * ensureConstructor(Map);
 * ensureConstructor(1); // throws "1 is not a constructor function"
 */
export const ensureConstructor: EnsureObject<AnyConstructor, None, Function> =
  /* @__PURE__ */ ensureLeaf({ ...defOf(isConstructor)!, isFunction: true });

export default ensureConstructor;
