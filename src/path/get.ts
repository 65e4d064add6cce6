import type { AtPath, Path, PathOptions } from "../lib/types/path.js";
import { ABSENT, follow } from "./private/follow.js";

/**
 * Returns the value at a path such as `"a.b[0]"`, or `undefined` if there is none. It throws only
 * for a malformed path.
 *
 * @example
 * getPath({ a: [{ b: 1 }] }, "a[0].b"); // 1
 * getPath(null, ["a", 0]); // undefined
 */
export function getPath<V, const P extends Path, Own extends boolean | undefined = false>(
  value: V,
  path: P,
  options?: PathOptions & { own?: Own },
): AtPath<V, P, Own> {
  const found = follow(value, path, options, true);
  return (found === ABSENT ? undefined : found) as AtPath<V, P, Own>;
}

export default getPath;
