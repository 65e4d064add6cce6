/* Decides which of a date's three fields is the day, which the month and which the year. */
import type { Reason } from "../../../arguments/reasons.js";
import type { DateLanguage } from "../locale/language.js";
import type { Token } from "./tokens.js";

export function doubtfulOrder({ locale }: DateLanguage): Reason {
  const remedy = locale
    ? "the locale does not settle it; write the month's name and four digits for the year"
    : "set the locale option";
  return { code: "ambiguous", cause: `the order of day, month and year is unclear; ${remedy}` };
}

/** `ordersOf` for three numbers, judging by their values and the locale's usual order. */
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

/** `ordersOf` for two numbers and a month's name, in a layout that the locale does not have. */
function namedOrders(fields: readonly Token[], { hasYearFirst }: DateLanguage): string[] {
  if (fields.some(({ digits, text }) => digits && text.length > 2)) {
    const letterOf = ({ digits, text }: Token): string => {
      if (!digits) return "m";
      return text.length > 2 ? "y" : "d";
    };
    const order = fields.map(letterOf).join("");
    return order.includes("d") ? [order] : [];
  }
  const [first, second, third] = fields as [Token, Token, Token];
  // March 15-17 is a range of days.
  if (!first.digits) return /[/-]/.test(third.gap) && third.gap !== second.gap ? [] : ["mdy"];
  if (second.digits) return [];
  return hasYearFirst ? ["dmy", "ymd"] : ["dmy"];
}

/**
 * The orders that the fields may be in, such as `["dmy"]`. The list is empty if they cannot be a
 * date. It is `undefined` if they can, but nothing shows the order.
 */
export function ordersOf(
  fields: readonly Token[],
  layout: string,
  language: DateLanguage,
): readonly string[] | undefined {
  const known = language.layouts.get(layout);
  if (fields.some(({ digits }) => !digits)) return known ?? namedOrders(fields, language);
  // "年" and "년" mean "year".
  if (!known) return /^(?:W:)?N ?[年년]/.test(layout) ? ["ymd"] : numericOrders(fields, language);
  // This is also the layout of ISO 8601, whatever order the locale has in it.
  if (layout === "Y-N-N") return [...new Set([...known, "ymd"])];
  // If the locale does not usually put the year last, a number above 12 is better evidence.
  const isUnusual = layout.endsWith("Y") && language.order?.[2] !== "y";
  return (isUnusual && numericOrders(fields, language)) || known;
}
