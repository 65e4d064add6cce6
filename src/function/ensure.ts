import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";
import { isFunction } from "./is.js";

/**
 * Returns the value if it is a function or a class, and otherwise throws.
 *
 * @example
 * ensureFunction(Math.max);
 * ensureFunction(1); // throws "1 is not a function"
 */
export const ensureFunction: EnsureObject<AnyFunction, None, Function> = /* @__PURE__ */ ensureLeaf(
  { ...defOf(isFunction)!, isFunction: true },
);

export default ensureFunction;
