import { constrainDate, showTime } from "../lib/arguments/constraints/date.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { isValidDate } from "../lib/brands/date.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { DateOptions } from "../lib/types/options.js";

/**
 * Gives a date as it is, or throws.
 *
 * @example
 * ensureDate(new Date(0));
 * ensureDate("2024-03-05"); // throws "2024-03-05 is not a date"
 */
export const ensureDate: EnsureObject<Date, DateOptions> = /* @__PURE__ */ ensureLeaf({
  id: "date",
  name: "a date",
  is: isValidDate,
  constrain: constrainDate,
  showBound: showTime,
});

export default ensureDate;
