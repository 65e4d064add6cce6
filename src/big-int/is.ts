import { constrainRange } from "../lib/arguments/constraints/range.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import type { Guard } from "../lib/types/guard.js";
import type { BigIntOptions } from "../lib/types/options.js";

/**
 * Whether the value is a primitive bigint that meets the constraints.
 *
 * @example
 * isBigInt(12n); // true
 * isBigInt(12); // false
 */
export const isBigInt: Guard<bigint, BigIntOptions> = /* @__PURE__ */ createGuard(
  (value: unknown): boolean => typeof value === "bigint",
  constrainRange,
);

export default isBigInt;
