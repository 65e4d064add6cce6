import { MAX_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { readDurationSettings, readDuration, takeDuration } from "../lib/text/number/duration.js";
import { constrainQuantity } from "../lib/text/number/quantity.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { DurationOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";

/**
 * Reads a duration such as `"30s"`, `"1h 30m"` or `"PT1H30M"` as milliseconds, or throws. It also
 * accepts a number.
 *
 * @example
 * parseDuration("1.5 hours"); // 5400000
 * parseDuration("30", { unit: "s" }); // 30000
 */
export const parseDuration: Ensure<number, DurationOptions, None, number | string> =
  /* @__PURE__ */ createParse({
    id: "duration",
    name: "a duration",
    is: (value: unknown): boolean => Number.isFinite(value),
    readSettings: readDurationSettings,
    read: readDuration,
    take: takeDuration,
    constrain: /* @__PURE__ */ constrainQuantity("ms"),
    maxText: MAX_TEXT,
  });

export default parseDuration;
