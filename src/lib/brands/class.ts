import { hasOwn } from "../values/properties.js";

/** Whether a function was written with `class`. A method may be named so, but has no prototype. */
export function hasClassSyntax(value: Function): boolean {
  return hasOwn(value, "prototype") && /^class[\s{/]/.test(Function.prototype.toString.call(value));
}
