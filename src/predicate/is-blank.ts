import { attachDef } from "../lib/arguments/guard-def.js";
import { isString } from "../string/is.js";
import { isEmpty } from "./is-empty.js";

const DENY_BLANK = { denyBlank: true };

/**
 * Checks whether the value passes `isEmpty`, or is a string of only white space.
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
