import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";

/**
 * Checks whether the value is `undefined`.
 *
 * @example
 * isUndefined(undefined); // true
 * isUndefined(null); // false
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}

attachDef(isUndefined, {
  id: "undefined",
  name: "undefined",
  unconverted: lookalike((shown) => shown === "undefined"),
});

export default isUndefined;
