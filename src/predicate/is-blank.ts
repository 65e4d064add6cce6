import { attachDef } from "../lib/arguments/guard-def.js";
import { isString } from "../string/is.js";
import { isEmpty } from "./is-empty.js";

const DENY_BLANK = { denyBlank: true };

/**
 * Whether the value is empty, as `isEmpty` has it, or is text of white space only.
 *
 * @example
 * isBlank(" \n"); // true
 * isBlank(false); // false
 */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" ? !isString(value, DENY_BLANK) : isEmpty(value);
}

attachDef(isBlank, { id: "blank", name: "a blank value" });

export default isBlank;
