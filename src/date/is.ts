import { constrainDate, showTime } from "../lib/arguments/constraints/date.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { isValidDate } from "../lib/brands/date.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { DateOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a valid `Date`.
 *
 * @example
 * isDate(new Date(0)); // true
 * isDate(new Date(NaN)); // false
 */
export const isDate: PartialGuard<Date, DateOptions> = /* @__PURE__ */ createGuard({
  id: "date",
  name: "a date",
  is: isValidDate,
  constrain: constrainDate,
  showBound: showTime,
  // Text with a year and another number is likely to be a date.
  unconverted: {
    code: "type",
    reword: (shown, value) =>
      typeof value === "string" &&
      /\d{4}\D+\d|\d\D+\d{4}/.test(shown) && { cause: "it is a string, which parseDate reads" },
  },
});

export default isDate;
