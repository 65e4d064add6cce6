import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isSymbol } from "./is.js";

/**
 * Returns the value if it is a symbol, and otherwise throws.
 *
 * @example
 * ensureSymbol(Symbol.iterator);
 * ensureSymbol("a"); // throws "a is not a symbol"
 */
export const ensureSymbol: EnsureObject<symbol> = /* @__PURE__ */ ensureLeaf(defOf(isSymbol)!);

export default ensureSymbol;
