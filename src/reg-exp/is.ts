import { attachDef } from "../lib/arguments/guard-def.js";
import { isPrototypeObject } from "../lib/brands/prototype.js";
import { accepts, getterOf, standsInFor } from "../lib/brands/slot.js";

const source = /* @__PURE__ */ getterOf(RegExp.prototype, "source");

/**
 * Checks whether the value is a regular expression.
 *
 * @example
 * isRegExp(/a/); // true
 * isRegExp("a"); // false
 */
export function isRegExp(value: unknown): value is RegExp {
  const pattern = value as RegExp | undefined;
  try {
    return (
      typeof pattern?.exec === "function" &&
      typeof pattern.test === "function" &&
      !isPrototypeObject(pattern) &&
      (accepts(source, pattern) ||
        (standsInFor(pattern, "RegExp", "exec") && typeof pattern.source === "string"))
    );
  } catch {
    return false;
  }
}

attachDef(isRegExp, { id: "reg-exp", name: "a regular expression" });

export default isRegExp;
