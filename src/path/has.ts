import type { Checked } from "../lib/types/guard.js";
import type { Path, PathOptions, WithPath } from "../lib/types/path.js";
import { ABSENT, follow } from "./private/follow.js";

/**
 * Whether there is a property at a path, even one that holds `undefined`. It throws only for a
 * malformed path.
 *
 * @example
 * hasPath({ a: { b: undefined } }, "a.b"); // true
 * hasPath([], "push", { own: true }); // false
 */
export function hasPath<V, const P extends Path>(
  value: V,
  path: P,
  options?: PathOptions,
): value is V & WithPath<P> & Checked {
  return follow(value, path, options, false) !== ABSENT;
}

export default hasPath;
