import type { Checked } from "../lib/types/guard.js";
import type { Path, PathOptions, WithPath } from "../lib/types/path.js";
import { ABSENT, follow } from "./private/follow.js";

/**
 * Checks whether a property exists at a path, even if it holds `undefined`. It throws only for a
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
