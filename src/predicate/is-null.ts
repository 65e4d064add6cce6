import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";

/**
 * Checks whether the value is `null`.
 *
 * @example
 * isNull(null); // true
 * isNull(undefined); // false
 */
export function isNull(value: unknown): value is null {
  return value === null;
}

attachDef(isNull, {
  id: "null",
  name: "null",
  unconverted: lookalike((shown) => shown === "null"),
});

export default isNull;
