import { mistake, NO_OPTIONS, option } from "../options.js";
import type { Options } from "../protocol.js";
import { localeOption } from "./locale.js";
import { type Zone, zoneNamed } from "./zone.js";

export interface DateSettings {
  locale: string | undefined;
  zone: Zone | undefined;
  disambiguation: unknown;
  firstYear: number | undefined;
  /** Milliseconds in the unit of a bare number. */
  unit: number | undefined;
}

const NO_SETTINGS: DateSettings = {
  locale: undefined,
  zone: undefined,
  disambiguation: undefined,
  firstYear: undefined,
  unit: undefined,
};

function choice(options: Options, key: string, first: string, second: string): unknown {
  const value = option(options, key);
  return value === undefined || value === first || value === second
    ? value
    : mistake(key, `"${first}" or "${second}"`);
}

/** The options of `parseDate`, checked for mistakes. */
export function dateSettings(options: Options): DateSettings {
  if (options === NO_OPTIONS) return NO_SETTINGS;
  const timeZone = option(options, "timeZone");
  if (timeZone !== undefined && typeof timeZone !== "string")
    mistake("timeZone", 'an IANA name or "local"');
  const firstYear = option(options, "twoDigitYearsFrom") as number | undefined;
  if (firstYear !== undefined && !(Number.isInteger(firstYear) && firstYear >= 0)) {
    mistake("twoDigitYearsFrom", "a year");
  }
  const unit = choice(options, "epochUnit", "seconds", "milliseconds");
  return {
    locale: localeOption(options),
    zone: timeZone === undefined ? undefined : zoneNamed(timeZone),
    disambiguation: choice(options, "disambiguation", "earlier", "later"),
    firstYear,
    unit: unit === undefined ? undefined : unit === "seconds" ? 1000 : 1,
  };
}
