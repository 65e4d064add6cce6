import { isFunction } from "../function/is.js";
import { attachDef } from "../lib/arguments/guard-def.js";
import { hasClassSyntax } from "../lib/brands/class.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";

/**
 * Checks whether the value is a function that is not a class.
 *
 * @example
 * isPlainFunction(() => {}); // true
 * isPlainFunction(class {}); // false
 */
export const isPlainFunction = ((value: unknown): boolean => {
  try {
    return isFunction(value) && !hasClassSyntax(value);
  } catch {
    return false;
  }
}) as PartialGuard<AnyFunction, None, Function>;

attachDef(isPlainFunction, {
  id: "plain-function",
  name: "a plain function",
  unconverted: {
    code: "type",
    reword: (_shown, value) => isFunction(value) && { cause: "it is a class" },
  },
});

export default isPlainFunction;
