import { constrainString } from "../lib/arguments/constraints/string.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { STRING } from "../lib/arguments/leaves/string.js";
import type { Guard } from "../lib/types/guard.js";
import type { StringOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a string.
 *
 * @example
 * isString("a"); // true
 * isString(" ", { denyBlank: true }); // false
 */
export const isString: Guard<string, StringOptions> = /* @__PURE__ */ createGuard({
  ...STRING,
  constrain: constrainString,
});

export default isString;
