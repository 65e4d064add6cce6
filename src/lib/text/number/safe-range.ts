/* Outside the safe range, a number cannot hold every integer, so it may have lost digits. */
import type { Reason } from "../../arguments/reasons.js";

export const PAST_SAFE_RANGE: Reason = {
  code: "range",
  rule: "limit",
  expected: "within the safe range of numbers",
};

/** `remedy` tells the user how to keep the digits. */
export function pastSafeRange(remedy: string): Reason {
  return { ...PAST_SAFE_RANGE, cause: remedy };
}

/** For a value that is a number already. */
export const MAYBE_ROUNDED: Reason = /* @__PURE__ */ pastSafeRange("pass its digits as text");

export const TOO_LARGE: Reason = {
  code: "range",
  rule: "limit",
  expected: "within the range of numbers",
};

export function isUnsafeInteger(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}
