import { usageError } from "../../arguments/options/usage-error.js";
import { choiceOption, getOption, type Options } from "../../arguments/options/read.js";
import { checkLocaleOption } from "../locale.js";
import { type Zone, zoneNamed } from "./zone/zone.js";

export interface DateSettings {
  readonly disambiguation: "earlier" | "later" | undefined;
  /** The first of the hundred years that a two-digit year can mean. */
  readonly firstYear: number | undefined;
  /** The milliseconds in one unit of a timestamp, from `epochUnit`. */
  readonly unit: number | undefined;
}

export function checkZone(timeZone: unknown): Zone | undefined {
  if (timeZone == null) return;
  return typeof timeZone === "string"
    ? zoneNamed(timeZone)
    : usageError("timeZone", 'an IANA name or "local"');
}

/** Reads the options of `parseDate`, and throws a usage error for a bad one. */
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
