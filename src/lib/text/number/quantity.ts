/* Exact arithmetic for numbers with a unit. In floating point, 1.1 seconds would not be 1100 ms. */
import type { Constrain } from "../../arguments/constraints/constrain.js";
import { constrainRange } from "../../arguments/constraints/range.js";
import { isReason } from "../../arguments/is-reason.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import type { Place } from "../create-parse.js";
import { readDecimal } from "./decimal.js";
import { PAST_SAFE_RANGE } from "./safe-range.js";

/** `digits` divided by ten to the power of `scale`. */
export type Fraction = readonly [digits: bigint, scale: number];

/** With a larger exponent, any number is outside the safe range or rounds to zero. */
const MAX_EXPONENT = 2000;

/** Reads a number that has no sign, and multiplies it by `factor`. */
export function readScaled(
  text: string,
  factor: bigint,
  place: Place,
  trustPoint: boolean,
): Fraction | Reason {
  const decimal = readDecimal(text, place, trustPoint);
  if (isReason(decimal)) return decimal;
  const exponent = Number(decimal.exponent ?? 0);
  if (decimal.sign) return WRONG_TYPE;
  if (Math.abs(exponent) > MAX_EXPONENT) return PAST_SAFE_RANGE;
  const digits = BigInt(decimal.whole + decimal.fraction) * factor;
  const scale = decimal.fraction.length - exponent;
  return scale < 0 ? [digits * 10n ** BigInt(-scale), 0] : [digits, scale];
}

export function add([first, firstScale]: Fraction, [second, secondScale]: Fraction): Fraction {
  const scale = Math.max(firstScale, secondScale);
  return [
    first * 10n ** BigInt(scale - firstScale) + second * 10n ** BigInt(scale - secondScale),
    scale,
  ];
}

/**
 * The range constraints, with a unit after the bound in the message: "60000 ms". `unitOfOne` is the
 * singular.
 */
export function constrainQuantity(unit: string, unitOfOne: string = unit): Constrain<number> {
  return (value, options) => {
    const reason = constrainRange(value, options);
    const expected = reason?.expected as (bound: string, isStandard: boolean) => string;
    return (
      reason && {
        ...reason,
        expected: (bound, isStandard) =>
          `${expected(bound, isStandard)} ${bound === "1" ? unitOfOne : unit}`,
      }
    );
  };
}
