import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";

/**
 * Checks whether the value is `true` or `false`.
 *
 * @example
 * isBoolean(false); // true
 * isBoolean(0); // false
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

attachDef(isBoolean, {
  id: "boolean",
  name: "a boolean",
  unconverted: lookalike((shown) => /^(?:true|false|1|0)$/.test(shown)),
});

export default isBoolean;
