/* Learns in which order a locale writes the day, the month and the year. */
import { isReason } from "../../../arguments/is-reason.js";
import { tokenize, layoutOf } from "../written/tokens.js";
import { type Parts, FIELDS, type PartsOf, NUMERIC_STYLES, SAMPLE } from "./styles.js";
import { Vocabulary, normalize, type Meaning } from "./words.js";

/** The order of the fields in a formatted date, such as "dmy". */
export function orderOf(parts: Parts): string {
  return parts
    .map(({ type }) => FIELDS[type])
    .join("")
    .replace(/[wt]/g, "");
}

/** The layout of `SAMPLE` in one style, or `undefined` if its text cannot be split into tokens. */
function layoutOfSample(parts: Parts, words: Vocabulary): string | undefined {
  const tokens = tokenize(normalize(parts.map(({ value }) => value).join("")), undefined, words);
  if (isReason(tokens)) return;
  const hasMonthName = parts.some(
    ({ type, value }) => type === "month" && !/^\d/.test(normalize(value)),
  );
  const isNovember = (meaning: Meaning): boolean =>
    meaning.role === "month" && meaning.month === 11;
  const fields = tokens.filter(
    ({ digits, meanings }) => digits || (hasMonthName && meanings.some(isNovember)),
  );
  return layoutOf(
    tokens,
    fields,
    parts.some(({ type }) => type === "weekday"),
  );
}

/** The orders that the locale uses in each layout. `dates` is `SAMPLE` in every style. */
export function learnLayouts(dates: readonly Parts[], words: Vocabulary): Map<string, string[]> {
  const layouts = new Map<string, string[]>();
  for (const parts of dates) {
    const layout = layoutOfSample(parts, words);
    if (layout === undefined) continue;
    layouts.set(layout, [...new Set([...(layouts.get(layout) ?? []), orderOf(parts)])]);
  }
  // Where `Intl` ends a date with a two-digit year, people also write all four digits.
  for (const [layout, orders] of new Map(layouts)) {
    const full = layout.replace(/N$/, "Y");
    if (!layouts.has(full) && orders.every((order) => order[2] === "y")) layouts.set(full, orders);
  }
  return layouts;
}

/** The order of a date in numbers, or `undefined` if the locale's numeric styles disagree. */
export function learnNumericOrder(partsOf: PartsOf): string | undefined {
  const [order, ...others] = NUMERIC_STYLES.map((style) => orderOf(partsOf(style)(SAMPLE)));
  return others.every((other) => other === order) ? order : undefined;
}
