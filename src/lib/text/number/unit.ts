/*
 * The `unit` option of the number parsers: text such as "$" that may be written next to the number.
 * It does not scale the number.
 */
import { type Options, getOption } from "../../arguments/options/read.js";
import { usageError } from "../../arguments/options/usage-error.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { fold } from "../fold.js";
import { checkLocaleOption } from "../locale.js";

const HAS_UNIT: Reason = {
  code: "type",
  cause: "it has a sign or a word beside the number; to allow that, set the unit option",
};

const OTHER_UNIT: Reason = { code: "type", cause: "what stands beside the number is not the unit" };

/** "$5", "USD 5" or "($5)". */
const UNIT_BEFORE = /^[(+-]?[\p{Sc}%\p{L}]{1,4} ?-?[\d.][\d.,' ]*\)?$/u;
/** "5%" or "5 kg". */
const UNIT_AFTER = /^[+-]?\d[\d.,' ]*[\p{Sc}%‰°\p{L}]{1,12}$/u;
/** "e5" and "5e" are broken exponents, and not units. */
const HALF_EXPONENT = /^e\d|\de$/i;

export function readUnitOption(options: Options): string | undefined {
  checkLocaleOption(options);
  const given = getOption(options, "unit");
  if (given === undefined) return;
  const unit = typeof given === "string" ? fold(given).trim() : "";
  const differsFromNumber = /^[^\d+-]/.test(unit) && /[^\d.,' _]/.test(unit);
  return differsFromNumber ? unit : usageError("unit", 'text such as "$" or "kg"');
}

function strip(text: string, unit: string): string {
  if (text.startsWith(unit)) return text.slice(unit.length).trim();
  return text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
}

/** Removes the unit from the text. Brackets become a minus sign, as in accounting. */
export function withoutUnit(text: string, unit: string): string {
  const plain = fold(text);
  const bare = strip(plain, unit);
  const bracketed = /^\((.*)\)$/.exec(bare)?.[1]?.trim();
  const sign = bracketed === undefined ? /^[+-]?/.exec(bare)![0] : "-";
  const rest = bracketed ?? bare.slice(sign.length);
  // The unit may come once, as in "$-5" or in "-$5".
  return sign + (bare === plain ? strip(rest, unit) : rest);
}

/**
 * The reason for text that is not a number. It mentions the `unit` option if the text seems to have
 * a unit.
 */
export function blameUnit(text: string, unit: string | undefined): Reason {
  const plain = fold(text);
  const hasUnit = UNIT_BEFORE.test(plain) || UNIT_AFTER.test(plain);
  if (!hasUnit || HALF_EXPONENT.test(text)) return WRONG_TYPE;
  return unit === undefined ? HAS_UNIT : OTHER_UNIT;
}
