/* `JSON.parse` rounds a long integer, and turns 1e999 into `Infinity`. */
import { fail } from "../../../lib/engine/fail.js";
import type { Def, Attempt } from "../../../lib/engine/node.js";
import { MAYBE_ROUNDED, TOO_LARGE } from "../../../lib/text/number/safe-range.js";

const WHOLE_TYPES = ["integer", "safe-integer", "natural-number", "array-length", "big-int"];
const OTHER_TYPES = ["number", "finite", "custom"];
const NUMBER_PARSERS = [...WHOLE_TYPES, "number", "duration", "byte-size"];

/** The largest number that a def may accept from JSON, or `undefined` if it is not about numbers. */
function maxNumberOf({ kind, id }: Def): number | undefined {
  if ((kind === "parser" ? NUMBER_PARSERS : WHOLE_TYPES).includes(id))
    return Number.MAX_SAFE_INTEGER;
  return OTHER_TYPES.includes(id) && kind !== "foreign" ? Number.MAX_VALUE : undefined;
}

/** A def that first rejects a number which `JSON.parse` may have changed. */
export function withNumberLimit(def: Def): Def {
  const maxNumber = maxNumberOf(def);
  if (!maxNumber) return def;
  const isChanged = (value: unknown): boolean =>
    typeof value === "number" && Math.abs(value) > maxNumber;
  const attempt: Attempt = (node, value, scope) => {
    if (!isChanged(value)) return def.attempt(node, value, scope);
    return fail(node, value, scope, Number.isFinite(value) ? MAYBE_ROUNDED : TOO_LARGE);
  };
  return { ...def, maxNumber, attempt };
}
