import { constrainRange } from "../lib/arguments/constraints/range.js";
import { createGuard } from "../lib/arguments/create-guard.js";
import { lookalike } from "../lib/arguments/reasons.js";
import type { Guard } from "../lib/types/guard.js";
import type { BigIntOptions } from "../lib/types/options.js";

/**
 * Checks whether the value is a bigint.
 *
 * @example
 * isBigInt(12n); // true
 * isBigInt(12); // false
 */
export const isBigInt: Guard<bigint, BigIntOptions> = /* @__PURE__ */ createGuard({
  id: "big-int",
  name: "a bigint",
  // `type` leaves the article out where the value has a name.
  legacy: { name: "bigint", unnamed: (shown) => `${shown} is not a bigint` },
  is: (value: unknown): boolean => typeof value === "bigint",
  constrain: constrainRange,
  unconverted: /* @__PURE__ */ lookalike((shown) => /^-?\d+$/.test(shown)),
});

export default isBigInt;
