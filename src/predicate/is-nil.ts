import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import { isValue } from "../value/is.js";

/**
 * Checks whether the value is `null` or `undefined`.
 *
 * @example
 * isNil(undefined); // true
 * isNil(0); // false
 */
export function isNil(value: unknown): value is null | undefined {
  return !isValue(value);
}

attachDef(isNil, {
  id: "nil",
  name: "null or undefined",
  unconverted: lookalike((shown) => shown === "null" || shown === "undefined"),
});

export default isNil;
