import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { LengthOptions } from "../lib/types/options.js";
import { isMap } from "./is.js";

/**
 * Returns the value if it is a Map, and otherwise throws.
 *
 * @example
 * ensureMap(new Map());
 * ensureMap([]); // throws "[] is not a map"
 */
export const ensureMap: EnsureObject<
  Map<unknown, unknown>,
  LengthOptions,
  ReadonlyMap<unknown, unknown>
> = /* @__PURE__ */ ensureLeaf(defOf(isMap)!);

export default ensureMap;
