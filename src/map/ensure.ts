import { constrainCollection } from "../lib/arguments/constraints/sized.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { LengthOptions } from "../lib/types/options.js";
import { isMap } from "./is.js";

/**
 * Gives a Map as it is, or throws.
 *
 * @example
 * ensureMap(new Map());
 * ensureMap([]); // throws "[] is not a map"
 */
export const ensureMap: EnsureObject<
  Map<unknown, unknown>,
  LengthOptions,
  ReadonlyMap<unknown, unknown>
> = /* @__PURE__ */ ensureLeaf({
  id: "map",
  name: "a map",
  is: isMap,
  constrain: constrainCollection,
});

export default ensureMap;
