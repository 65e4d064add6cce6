import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import { isAsyncIterable } from "./is.js";

/**
 * Returns the value if it is an async iterable, and otherwise throws.
 *
 * @example
 * ensureAsyncIterable((async function* () {})());
 * ensureAsyncIterable(1); // throws "1 is not an async iterable"
 */
export const ensureAsyncIterable: EnsureObject<AsyncIterable<unknown>> = /* @__PURE__ */ ensureLeaf(
  defOf(isAsyncIterable)!,
);

export default ensureAsyncIterable;
