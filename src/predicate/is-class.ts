import { attachDef } from "../lib/arguments/guard-def.js";
import { hasClassSyntax } from "../lib/brands/class.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyConstructor } from "../lib/types/values.js";

/**
 * Checks whether the value is a function declared with `class`. It is `false` for a proxy of a class.
 *
 * @example
 * isClass(class {}); // true
 * isClass(function () {}); // false
 */
export const isClass = ((value: unknown): boolean => {
  try {
    return typeof value === "function" && hasClassSyntax(value);
  } catch {
    return false;
  }
}) as PartialGuard<AnyConstructor, None, Function>;

attachDef(isClass, { id: "class", name: "a class" });

export default isClass;
