/* The types that JSON writes as text, and how each is read back. */
import { isIsoDateTime } from "../../../format/is-iso-date-time.js";
import { isIsoDate } from "../../../format/is-iso-date.js";
import { isReason } from "../../../lib/arguments/is-reason.js";
import { type Reason, WRONG_TYPE, tooLong, because } from "../../../lib/arguments/reasons.js";
import { readIsoTime } from "../../../lib/calendar/iso.js";
import { fail } from "../../../lib/engine/fail.js";
import { type FullLeafDef, constrained } from "../../../lib/engine/leaf.js";
import type { Def, Attempt } from "../../../lib/engine/node.js";
import { isStrict, Mode } from "../../../lib/engine/scope.js";
import { MAX_BIG_INT_TEXT } from "../../../lib/limits.js";
import type { HostUrl } from "../../../lib/types/values.js";
import { coerceUrl } from "../../../url/coerce.js";

const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/i;

function readIsoDate(value: string | number): Date | Reason {
  if (typeof value === "number")
    return because("a number could be seconds or milliseconds; use parseDate with epochUnit");
  const time = isIsoDate(value) || isIsoDateTime(value) ? readIsoTime(value) : null;
  if (time !== null) return new Date(time);
  return LOCAL_TIME.test(value)
    ? because("it has no offset, such as Z or +01:00")
    : because(
        "it must be a day or a time that exists, written as 2024-03-05 or 2024-03-05T10:00:00Z",
      );
}

function readAbsoluteUrl(value: string | number): HostUrl | Reason {
  return coerceUrl(value) ?? WRONG_TYPE;
}

function readDigits(value: string | number): bigint | Reason {
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : WRONG_TYPE;
  if (value.length > MAX_BIG_INT_TEXT) return tooLong(MAX_BIG_INT_TEXT);
  return /^-?\d+$/.test(value) ? BigInt(value) : WRONG_TYPE;
}

const READERS = /* @__PURE__ */ new Map<string, (value: string | number) => unknown>([
  ["date", readIsoDate],
  ["url", readAbsoluteUrl],
  ["big-int", readDigits],
]);

export function isTextType({ kind, id }: Def): boolean {
  return kind === "leaf" && READERS.has(id);
}

/** The `attempt` of such a type. Reading counts as a conversion, although `strict` allows it. */
export function readingText({ id, attempt, coerce, constrain }: FullLeafDef): Attempt {
  const read = READERS.get(id)!;
  return (node, value, scope) => {
    const isWritten = typeof value === "string" || typeof value === "number";
    const convertsItself = coerce && !isStrict(node, scope);
    if (!isWritten || convertsItself || scope.mode & Mode.NoConversion)
      return attempt(node, value, scope);
    const result = read(value);
    if (isReason(result)) return fail(node, value, scope, result);
    scope.run.conversions++;
    return constrained(node, value, result, scope, constrain);
  };
}
