/*
 * The defs of the number types. They are kept apart from the guards, so that an `ensure` does not
 * bundle an `is`.
 */
import { MAX_TIME } from "../../limits.js";
import type { Test } from "../../types/guard.js";
import { constrainNumber } from "../constraints/number.js";
import { lookalike } from "../reasons.js";
import type { LeafDef } from "../leaf.js";
import { getOption, type Options } from "../options/read.js";

/**
 * Accepts `Infinity` if `allowInfinity` is set. Text such as "1e999" also converts to it, but does
 * not mean it.
 */
function takeInfinity(value: unknown, options: Options, isStrict: boolean): number | null {
  const isInfinity = value === Infinity || (value === "Infinity" && !isStrict);
  return isInfinity && getOption(options, "allowInfinity") ? Infinity : null;
}

function numberDef(
  id: string,
  name: string,
  is: Test,
  takeOther?: typeof takeInfinity,
): LeafDef<number> {
  return {
    id,
    name,
    is,
    takeOther,
    constrain: constrainNumber,
    unconverted: lookalike((shown) => is(+shown)),
  };
}

export const NUMBER: LeafDef<number> = /* @__PURE__ */ numberDef(
  "number",
  "a number",
  (value) => typeof value === "number" && !Number.isNaN(value),
);

export const FINITE: LeafDef<number> = /* @__PURE__ */ numberDef(
  "finite",
  "a finite number",
  (value) => Number.isFinite(value),
);

export const INTEGER: LeafDef<number> = /* @__PURE__ */ numberDef(
  "integer",
  "an integer",
  (value) => Number.isInteger(value),
  takeInfinity,
);

export const SAFE_INTEGER: LeafDef<number> = /* @__PURE__ */ numberDef(
  "safe-integer",
  "a safe integer",
  (value) => Number.isSafeInteger(value),
  takeInfinity,
);

export const NATURAL_NUMBER: LeafDef<number> = /* @__PURE__ */ numberDef(
  "natural-number",
  "a natural number",
  (value) => Number.isInteger(value) && (value as number) >= 0,
  takeInfinity,
);

export const ARRAY_LENGTH: LeafDef<number> = /* @__PURE__ */ numberDef(
  "array-length",
  "an array length",
  (value) => Number.isSafeInteger(value) && (value as number) >= 0,
);

export const TIME_VALUE: LeafDef<number> = /* @__PURE__ */ numberDef(
  "time-value",
  "a time value",
  (value) => Number.isInteger(value) && Math.abs(value as number) <= MAX_TIME,
);
