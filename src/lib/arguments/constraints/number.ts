import type { Reason } from "../reasons.js";
import { usageError } from "../options/usage-error.js";
import { hasOption, NO_OPTIONS, type Options } from "../options/read.js";
import { constrainRange } from "./range.js";

const NO_MULTIPLE: Reason = {
  code: "range",
  rule: "multipleOf",
  expected: (bound) => `a multiple of ${bound}`,
};

/** A finite number as the digits and the power of ten that it prints with. */
function toDecimal(value: number): [digits: string, exponent: number] {
  const [whole, fraction = "", exponent] = value.toExponential().split(/(?:\.(\d+))?e/);
  return [whole + fraction, +exponent! - fraction.length];
}

/**
 * Compares the numbers as decimals. In binary, 0.3 is not a multiple of 0.1, nor 1e23 of 5, and any
 * tolerance is wrong for some values.
 */
function isMultiple(value: number, step: number): boolean {
  const isWhole = step % 1 === 0;
  if ((isWhole && Number.isSafeInteger(value)) || !Number.isFinite(value))
    return value % step === 0;
  const [digits, exponent] = toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  // A whole number with more digits than a double keeps, such as 2 ** 60, is exact only in binary.
  if (isWhole && Math.abs(+digits) > 1e15) return value % step === 0;
  return (
    exponent >= stepExponent &&
    !(BigInt(digits + "0".repeat(exponent - stepExponent)) % BigInt(stepDigits))
  );
}

/** `min`, `max` and `multipleOf`. */
export function constrainNumber(value: number | null, options: Options): Reason | undefined {
  if (options === NO_OPTIONS) return;
  const reason = constrainRange(value, options);
  const step = options.multipleOf as number | undefined;
  if (step == null || !hasOption(options, "multipleOf")) return reason;
  if (!(Number.isFinite(step) && step > 0)) usageError("multipleOf", "a positive number");
  return reason ?? (value === null || isMultiple(value, step) ? undefined : NO_MULTIPLE);
}
