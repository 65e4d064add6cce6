import { toShortString } from "./to-short-string.js";

/**
 * Whether a value would convert to a number by joining several items, which never spells one. The
 * join can take seconds, or exponential time, and its first characters are enough to tell.
 */
export function joinsSeveral(value: object): boolean {
  const list = value as unknown[];
  return (
    typeof list.join === "function" &&
    (list.length > 1 || Array.isArray(list[0])) &&
    list.valueOf() === list &&
    toShortString(list).includes(",")
  );
}
