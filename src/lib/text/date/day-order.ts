/* Which of a date's three fields is the day, the month and the year. */
import type { Reason } from "../../arguments/reasons.js";
import type { DateLanguage } from "./language.js";
import type { Token } from "./tokens.js";

export function doubtfulOrder({ locale }: DateLanguage): Reason {
  const remedy = locale
    ? "the locale does not settle it; write the month's name and four digits for the year"
    : "set the locale option";
  return { code: "ambiguous", cause: `the order of day, month and year is unclear; ${remedy}` };
}

/** Three numbers, in a layout that the locale does not write. */
function numericOrders(
  fields: readonly Token[],
  { order, hasYearDayMonth }: DateLanguage,
): string[] | undefined {
  const [first, second, third] = fields as [Token, Token, Token];
  // 5-6/2024 is a range of months.
  if (second.text.length > 2 || (second.gap === "-" && /[./]/.test(third.gap))) return [];
  if (first.text.length === 4) return hasYearDayMonth ? ["ymd", "ydm"] : ["ymd"];
  const endsInYear = third.text.length === 4;
  if (order && (!endsInYear || order[2] === "y")) return [order];
  if (!endsInYear) return;
  if (+first.text > 12 || +first.text === +second.text) return ["dmy"];
  return +second.text > 12 ? ["mdy"] : undefined;
}

/** Two numbers and a month's name, likewise. */
function namedOrders(fields: readonly Token[], { hasYearFirst }: DateLanguage): string[] {
  if (fields.some(({ digits, text }) => digits && text.length > 2)) {
    const order = fields
      .map(({ digits, text }) => (digits ? (text.length > 2 ? "y" : "d") : "m"))
      .join("");
    return order.includes("d") ? [order] : [];
  }
  const [first, second, third] = fields as [Token, Token, Token];
  // March 15-17 is a range of days.
  if (!first.digits) return /[/-]/.test(third.gap) && third.gap !== second.gap ? [] : ["mdy"];
  if (second.digits) return [];
  return hasYearFirst ? ["dmy", "ymd"] : ["dmy"];
}

/**
 * The orders that the fields may be in, such as "dmy": none where they are no date, and `undefined`
 * where nothing tells.
 */
export function ordersOf(
  fields: readonly Token[],
  layout: string,
  language: DateLanguage,
): readonly string[] | undefined {
  const known = language.layouts.get(layout);
  if (fields.some(({ digits }) => !digits)) return known ?? namedOrders(fields, language);
  // This is ISO 8601's too, whatever the locale makes of it.
  if (known && layout === "Y-N-N") return [...new Set([...known, "ymd"])];
  // Where the locale has no one order, a day past the twelfth tells more than its layouts do.
  if (known)
    return (
      (layout.endsWith("Y") && language.order?.[2] !== "y" && numericOrders(fields, language)) ||
      known
    );
  return /^(?:W:)?N ?[年년]/.test(layout) ? ["ymd"] : numericOrders(fields, language);
}
