/* The `unit` of the number parsers: text that may stand beside the number, and scales nothing. */
import { type Reason, WRONG_TYPE } from "../arguments/reasons.js";
import { usageError } from "../arguments/options/usage-error.js";
import { getOption, type Options } from "../arguments/options/read.js";
import { fold } from "./fold.js";
import { checkLocaleOption } from "./locale.js";

const HAS_UNIT: Reason = {
  code: "type",
  cause: "it has a sign or a word beside the number; to allow that, set the unit option",
};

const OTHER_UNIT: Reason = { code: "type", cause: "what stands beside the number is not the unit" };

export function readUnitOption(options: Options): string | undefined {
  checkLocaleOption(options);
  const given = getOption(options, "unit");
  if (given === undefined) return;
  const unit = typeof given === "string" ? fold(given).trim() : "";
  return /^[^\d+-]/.test(unit) && /[^\d.,' _]/.test(unit)
    ? unit
    : usageError("unit", 'text such as "$" or "kg"');
}

/** The text of the number alone. In accounts, brackets stand for a minus sign. */
export function withoutUnit(text: string, unit: string): string {
  const strip = (part: string): string =>
    part.startsWith(unit)
      ? part.slice(unit.length).trim()
      : part.endsWith(unit)
        ? part.slice(0, -unit.length).trim()
        : part;
  const plain = fold(text);
  const bare = strip(plain);
  const bracketed = /^\((.*)\)$/.exec(bare)?.[1]?.trim();
  const [sign, rest] =
    bracketed === undefined
      ? (/^([+-]?)(.*)$/s.exec(bare)!.slice(1) as [string, string])
      : ["-", bracketed];
  // The unit stands once, outside the sign or inside it.
  return sign + (bare === plain ? strip(rest) : rest);
}

/** Why text is no number, where it is one with something beside it. */
export function blameUnit(text: string, unit: string | undefined): Reason {
  const hasSign =
    /^[(+-]?[\p{Sc}%\p{L}]{1,4} ?-?[\d.][\d.,' ]*\)?$|^[+-]?\d[\d.,' ]*[\p{Sc}%‰°\p{L}]{1,12}$/u.test(
      fold(text),
    );
  if (!hasSign || /^e\d|\de$/i.test(text)) return WRONG_TYPE;
  return unit === undefined ? HAS_UNIT : OTHER_UNIT;
}
