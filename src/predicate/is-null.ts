import { describeGuard } from "../lib/arguments/describe-guard.js";
import { lookalike } from "../lib/arguments/reasons.js";

/**
 * Whether the value is `null`.
 *
 * @example
 * isNull(null); // true
 * isNull(undefined); // false
 */
export function isNull(value: unknown): value is null {
  return value === null;
}

describeGuard(isNull, {
  id: "null",
  name: "null",
  unconverted: lookalike((shown) => shown === "null"),
});

export default isNull;
