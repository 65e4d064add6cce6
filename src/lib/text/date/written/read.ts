/*
 * Reads a date in any spelling other than ISO 8601, such as "Tue, 5 Mar 2024 4:04 pm". It tries
 * every interpretation of the tokens, in every possible order of the fields. The text is accepted
 * only if all the valid ones give the same date.
 */
import { isReason } from "../../../arguments/is-reason.js";
import { type Reason, WRONG_TYPE } from "../../../arguments/reasons.js";
import { type Moment, wallTime, weekdayOf, dayNumber } from "../../../calendar/moment.js";
import { requireIntl } from "../../intl.js";
import { doubtfulCalendar, isOtherYear } from "../locale/calendar.js";
import { dateLanguage } from "../locale/language.js";
import { type Field, normalize } from "../locale/words.js";
import { zoneWords } from "../zone/names.js";
import { findClocks, type Clock } from "./clock.js";
import { doubtfulOrder, ordersOf } from "./day-order.js";
import { type ResolvedToken, interpretationsOf, meaningsOf, isWellPlaced } from "./roles.js";
import { type WrittenInput, timeIn, agreedOffset } from "./time.js";
import { layoutOf, NO_ROLE, type Token, tokenize, UNKNOWN_WORD } from "./tokens.js";

const DOUBTFUL_CENTURY: Reason = {
  code: "ambiguous",
  cause: "a two-digit year has no century; write four digits, or set the twoDigitYearsFrom option",
};

const DOUBTFUL_WORD: Reason = {
  code: "ambiguous",
  cause: "a word has several meanings in the locale; write it in full, or as a number",
};
const WRONG_WEEKDAY: Reason = { code: "type", cause: "the weekday does not fit the date" };
const UNKNOWN_ZONE: Reason = {
  code: "type",
  cause: "a word is no month or weekday of the locale, nor a name of UTC or of the timeZone",
};

/** No date has more pieces than this. */
const MAX_TOKENS = 40;

/** The year that ends in these two digits, among the hundred from `firstYear` on. */
function fullYear(short: number, firstYear: number | undefined): number | Reason {
  return firstYear === undefined
    ? DOUBTFUL_CENTURY
    : firstYear + ((short - (firstYear % 100) + 100) % 100);
}

/** The moment of one interpretation, with its three fields in one order. */
function momentOf(
  tokens: readonly ResolvedToken[],
  fields: readonly ResolvedToken[],
  order: string,
  input: WrittenInput,
): Moment | Reason {
  const fieldFor = (letter: Field): ResolvedToken => fields[order.indexOf(letter)]!;
  const [years, months, days] = [fieldFor("y"), fieldFor("m"), fieldFor("d")];
  const isDay = days.digits && days.text.length <= 2;
  const isYear = years.digits && (years.text.length === 2 || years.text.length === 4);
  const isMonth = months.meaning?.role === "month" || months.text.length <= 2;
  if (!isDay || !isYear || !isMonth) return WRONG_TYPE;
  const month = months.meaning?.role === "month" ? months.meaning.month : +months.text;
  const year = years.text.length === 2 ? fullYear(+years.text, input.firstYear) : +years.text;
  if (isReason(year)) return year;
  const clock = tokens.find((token) => token.clock)?.clock;
  const time = clock && timeIn(tokens, clock, input.language);
  if (isReason(time)) return time;
  const moment = { year, month, day: +days.text, time, offset: undefined };
  const wall = wallTime(moment);
  if (isReason(wall)) return wall;
  const [weekday] = meaningsOf(tokens, "weekday");
  if (weekday && weekday.weekday !== weekdayOf(dayNumber(year, month, moment.day)))
    return WRONG_WEEKDAY;
  const offset = time === undefined ? undefined : agreedOffset(tokens, time, wall, input);
  return isReason(offset) ? offset : { ...moment, offset };
}

/** The result of one interpretation, for each order that its fields may be in. */
function outcomesOf(tokens: readonly ResolvedToken[], input: WrittenInput): (Moment | Reason)[] {
  const { language, firstYear } = input;
  const fields = tokens.filter(({ digits, meaning }) => digits || meaning?.role === "month");
  const weekdays = meaningsOf(tokens, "weekday").length;
  if (fields.length < 3) return [];
  if (fields.length > 3 || weekdays > 1 || meaningsOf(tokens, "month").length > 1) return [NO_ROLE];
  const layout = layoutOf(tokens, fields, weekdays > 0);
  const orders = ordersOf(fields, layout, language);
  if (!orders) {
    const { length } = fields[2]!.text;
    const endsInYear = length === 2 || length === 4;
    const hasFieldLengths = endsInYear && fields.every(({ text }) => text.length !== 3);
    if (!hasFieldLengths || !isWellPlaced(tokens, fields, "dmy", false)) return [];
    return [length === 2 && firstYear === undefined ? DOUBTFUL_CENTURY : doubtfulOrder(language)];
  }
  const outcomes = orders
    .filter((order) => isWellPlaced(tokens, fields, order, language.layouts.has(layout)))
    .map((order) => momentOf(tokens, fields, order, input));
  if (!outcomes.length) return [NO_ROLE];
  const doubts = outcomes.filter((each) => "code" in each && each.code === "ambiguous");
  const possible = distinct(outcomes).length + Math.min(doubts.length, 1);
  return possible > 1 ? [doubtfulOrder(language)] : outcomes;
}

/** The different moments among the outcomes. */
function distinct(outcomes: readonly (Moment | Reason)[]): Moment[] {
  const moments = outcomes.filter((each): each is Moment => "year" in each);
  return [...new Map(moments.map((each) => [JSON.stringify(each), each])).values()];
}

function hasZoneName({ meanings }: Token): boolean {
  return meanings.some((each) => each.role === "zone" && each.name);
}

/** Splits the text. The names of zones are slow to learn, so they are used only if they are needed. */
function tokensOf(
  plain: string,
  clock: Clock | undefined,
  { language, timeZone }: WrittenInput,
): Token[] | Reason {
  const tokens = tokenize(plain, clock, language.words);
  const needsZones = timeZone || isReason(tokens) || tokens.some(hasZoneName);
  if (!clock || !needsZones) return tokens;
  const withZones = tokenize(plain, clock, language.words, zoneWords(language.locale, timeZone));
  if (withZones !== UNKNOWN_WORD) return withZones;
  if (timeZone === "local") requireIntl("The name of the local time zone");
  return UNKNOWN_ZONE;
}

/** The one moment among the outcomes, or else the most helpful reason. */
function agreedMoment(outcomes: readonly (Moment | Reason)[]): Moment | Reason {
  const reasons = outcomes.filter((each): each is Reason => !("year" in each));
  const doubt = reasons.find(({ code }) => code === "ambiguous");
  if (doubt) return doubt;
  const [moment, other] = distinct(outcomes);
  if (moment) return other ? DOUBTFUL_WORD : moment;
  return reasons.find((each) => each.cause && each !== NO_ROLE) ?? reasons[0] ?? WRONG_TYPE;
}

/** Reads normalized text in the input's language. */
function readIn(plain: string, input: WrittenInput): Moment | Reason {
  const found = findClocks(plain, input.language.clocks);
  // Without a colon, what looks like a time may be a part of the date, so that is tried too.
  const hasColon = found.some(({ start, end }) => plain.slice(start, end).includes(":"));
  const clocks = hasColon ? found : [...found, undefined];
  const outcomes = clocks.flatMap((clock) => {
    const tokens = tokensOf(plain, clock, input);
    if (isReason(tokens)) return [tokens];
    if (tokens.length > MAX_TOKENS) return [];
    return interpretationsOf(tokens).flatMap((each) => outcomesOf(each, input));
  });
  return agreedMoment(outcomes);
}

/** Reads a date in the locale's language, and failing that in English. */
export function readWritten(input: WrittenInput): Moment | Reason {
  const { language, text } = input;
  // Go prints its monotonic clock after a time, as in m=+0.000012345.
  const plain = normalize(text.replace(/ m=[+-]\d+\.\d{9}$/, ""));
  const isGregorian = language.otherYear === undefined;
  const own = isGregorian ? readIn(plain, input) : doubtfulCalendar(language.locale);
  const short = own === NO_ROLE && /(?<!\d)['‘](\d\d)(?![\d:])/.exec(plain);
  if (short) {
    // After an apostrophe, two digits are the year wherever they stand.
    const year = fullYear(+short[1]!, input.firstYear);
    return isReason(year) ? year : readIn(plain.replace(short[0], ` ${year}`), input);
  }
  if ("year" in own || !language.locale) return own;
  if (own.code === "ambiguous" && isGregorian) return own;
  // Programs print English month names, whatever the locale of their users.
  const hasName = /jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec/.test(plain);
  const english =
    hasName && readIn(plain, { ...input, language: dateLanguage(""), firstYear: undefined });
  if (!english || !("year" in english)) return own;
  return isOtherYear(english.year, language) ? own : english;
}
