import { builtinTags } from "./builtin-tags.js";

/**
 * Checks whether the value is one of the tags in `builtinTags`.
 *
 * @example
 * isBuiltinTag(tagOf(new Map())); // true
 * isBuiltinTag("[object Mine]"); // false
 */
export function isBuiltinTag(
  value: unknown,
): value is (typeof builtinTags)[keyof typeof builtinTags] {
  return Object.values<unknown>(builtinTags).includes(value);
}

export default isBuiltinTag;
