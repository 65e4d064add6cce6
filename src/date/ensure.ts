import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { DateOptions } from "../lib/types/options.js";
import { isDate } from "./is.js";

/**
 * Returns the value if it is a valid `Date`, and otherwise throws. It does not read text: use
 * `parseDate` for that.
 *
 * @example
 * ensureDate(new Date(0));
 * ensureDate("2024-03-05"); // throws "2024-03-05 is not a date"
 */
export const ensureDate: EnsureObject<Date, DateOptions> = /* @__PURE__ */ ensureLeaf(
  defOf(isDate)!,
);

export default ensureDate;
