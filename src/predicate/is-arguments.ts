import { tagOf } from "../inspect/tag-of.js";
import { attachDef } from "../lib/arguments/guard-def.js";

/**
 * Checks whether the value is a function's `arguments` object.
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

attachDef(isArguments, { id: "arguments", name: "an arguments object" });

export default isArguments;
