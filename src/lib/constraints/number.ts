import { given, mistake } from "../options.js";
import type { Fault, Options } from "../protocol.js";
import { constrainRange } from "./range.js";

/** A finite number as the digits and the power of ten that it prints with. */
function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [whole, fraction = "", exponent] = value.toExponential().split(/(?:\.(\d+))?e/);
  return [BigInt(whole + fraction), +exponent! - fraction.length];
}

/**
 * Compares as decimals: in binary, 0.3 is no multiple of 0.1, and any tolerance fails somewhere.
 */
function isMultiple(value: number, step: number): boolean {
  if (step % 1 === 0 || !Number.isFinite(value)) return value % step === 0;
  const [digits, exponent] = toDecimal(value);
  const [stepDigits, stepExponent] = toDecimal(step);
  const shift = BigInt(exponent - stepExponent);
  return shift >= 0 && (digits * 10n ** shift) % stepDigits === 0n;
}

/** `min`, `max` and `multipleOf`. */
export function constrainNumber(value: number | null, options: Options): Fault | undefined {
  const fault = constrainRange(value, options);
  const step = options.multipleOf as number | undefined;
  if (step == null || !given(options, "multipleOf")) return fault;
  if (!(Number.isFinite(step) && step > 0)) mistake("multipleOf", "a positive number");
  return (
    fault ??
    (value === null || isMultiple(value, step) ? undefined : ["range", `a multiple of ${step}`])
  );
}
