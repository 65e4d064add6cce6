import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { isNumber } from "../number/is.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/**
 * Checks whether the value is a number, or a finite number written as plain decimal text.
 *
 * @example
 * isNumeric("1e3"); // true
 * isNumeric("0x10"); // false
 */
export const isNumeric = ((value: unknown): boolean => {
  return typeof value === "string"
    ? DECIMAL.test(value.trim()) && Number.isFinite(Number(value))
    : isNumber(value);
}) as PartialGuard<number | string>;

attachDef(isNumeric, { id: "numeric", name: "a numeric value" });

export default isNumeric;
