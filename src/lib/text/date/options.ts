import { usageError } from "../../arguments/options/usage-error.js";
import { choiceOption, getOption, type Options } from "../../arguments/options/read.js";
import { checkLocaleOption } from "../locale.js";
import { type Zone, zoneNamed } from "./zone.js";

export interface DateSettings {
  readonly disambiguation: "earlier" | "later" | undefined;
  readonly firstYear: number | undefined;
  /** Milliseconds in the unit of a bare number. */
  readonly unit: number | undefined;
}

export function checkZone(timeZone: unknown): Zone | undefined {
  if (timeZone == null) return;
  return typeof timeZone === "string"
    ? zoneNamed(timeZone)
    : usageError("timeZone", 'an IANA name or "local"');
}

/** The options of `parseDate`, checked for mistakes. */
export function readDateSettings(options: Options): DateSettings {
  checkLocaleOption(options);
  checkZone(getOption(options, "timeZone"));
  const firstYear = getOption(options, "twoDigitYearsFrom") as number | undefined;
  if (firstYear !== undefined && !(Number.isInteger(firstYear) && firstYear >= 0)) {
    usageError("twoDigitYearsFrom", "a year");
  }
  const unit = choiceOption(options, "epochUnit", ["seconds", "milliseconds"]);
  return {
    disambiguation: choiceOption(options, "disambiguation", ["earlier", "later"]),
    firstYear,
    unit: unit && (unit === "seconds" ? 1000 : 1),
  };
}
