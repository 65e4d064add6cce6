import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";
import { isPlainFunction } from "./is.js";

/**
 * Returns the value if it is a function that is not a class, and otherwise throws.
 *
 * @example
 * ensurePlainFunction(Math.max);
 * ensurePlainFunction(1); // throws "1 is not a plain function"
 */
export const ensurePlainFunction: EnsureObject<AnyFunction, None, Function> =
  /* @__PURE__ */ ensureLeaf({ ...defOf(isPlainFunction)!, isFunction: true });

export default ensurePlainFunction;
