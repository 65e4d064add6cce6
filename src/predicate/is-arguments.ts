import { tagOf } from "../inspect/tag-of.js";

/**
 * Whether the value is a function's `arguments` object.
 *
 * @example
 * isArguments((function () { return arguments; })()); // true
 * isArguments([]); // false
 */
export function isArguments(value: unknown): value is IArguments {
  try {
    return tagOf(value) === "[object Arguments]" && !(Symbol.toStringTag in (value as object));
  } catch {
    return false;
  }
}

export default isArguments;
