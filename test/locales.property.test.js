/* What Intl prints is read back. `npm run fuzz` tries every locale, and CI a seeded sample. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, parseDate } from "ensurekit";
import fc from "fast-check";
import { dateTrips, languages, numberTrips, variantsOf } from "./support/locales.js";
import { runs } from "./support/outcome.js";

const LOCALES = process.env.RUNS_FACTOR
  ? languages().flatMap(variantsOf)
  : [
      ..."en de ja ko ar th ky mt mn es-AR fr-CM".split(" "),
      ...fc
        .sample(fc.constantFrom(...languages()), runs(30))
        .map((language) => variantsOf(language).at(-1)),
    ];

const ZONES = ["UTC", "Europe/Berlin", "America/Los_Angeles", "Asia/Kathmandu"];

const calendarOf = (locale) => new Intl.DateTimeFormat(locale).resolvedOptions().calendar;

/** For each cause of a refusal, what must be so for it to be true. */
const CAUSES = [
  [/^only the Gregorian/, (locale) => calendarOf(locale) !== "gregory"],
  [
    /^the hour 24/,
    (locale, { style, time }) =>
      new Intl.DateTimeFormat(locale, { ...style, numberingSystem: "latn" })
        .formatToParts(time)
        .some(({ type, value }) => type === "hour" && value === "24"),
  ],
  [
    /^the order of day.*does not settle/,
    (locale, { style, time }) =>
      !new Intl.DateTimeFormat(locale, style)
        .formatToParts(time)
        .some(
          ({ type, value }) =>
            type === "year" && [...value].length === 4 && /long|full/.test(style.dateStyle),
        ),
  ],
  [/^a word has several meanings|^the locale has that word/, (_, { text }) => /\p{L}/u.test(text)],
  [/^Intl writes both halves/, (locale, { text }) => /\b(0?\d|1[0-2])\D\d\d/.test(text)],
  // An offset in a form of the locale's own.
  [
    /^a part of it has no place|^a word is no.*nor a name/,
    (_, { style }) => /long|full/.test(style.timeStyle) && style.timeZone !== "UTC",
  ],
];

function count(context, trips) {
  const counts = {};
  for (const { verdict } of trips) counts[verdict] = (counts[verdict] ?? 0) + 1;
  context.diagnostic(`${LOCALES.length} locales: ${JSON.stringify(counts)}`);
  assert.ok(counts.read > 0.9 * trips.length);
}

test("no date is misread, and each refusal names its true cause", (context) => {
  const trips = LOCALES.flatMap((locale, index) =>
    [...new Set(["UTC", ZONES[index % ZONES.length]])].flatMap((zone) =>
      [...dateTrips(locale, zone)].map((trip) => ({ ...trip, locale })),
    ),
  );
  const wrong = trips.filter(
    (trip) =>
      trip.verdict !== "read" &&
      !CAUSES.some(([cause, holds]) => cause.test(trip.verdict) && holds(trip.locale, trip)),
  );
  assert.deepEqual(
    wrong.map(({ locale, text, verdict }) => `${locale} ${text}: ${verdict}`),
    [],
  );
  count(context, trips);
});

test("no number is misread or refused", (context) => {
  const trips = LOCALES.flatMap((locale) =>
    [...numberTrips(locale)].map((trip) => ({ ...trip, locale })),
  );
  assert.deepEqual(
    trips.filter(({ verdict }) => verdict !== "read"),
    [],
  );
  count(context, trips);
});

const GOOD = [
  ["2024-03-05"],
  ["2024-03-05 15:04:05"],
  ["2024-03-05 16:04:05 +0100 CET"],
  ["5 March 2024"],
  ["March 5, 2024 9:00"],
  ["Tuesday, 5th of March 2024 at 3:04 PM"],
  ["Tue, 05 Mar 2024 10:04:05 -0500"],
  ["Tue Mar 5 16:04:05 2024 +0100"],
  ["5 Mar 2024 15:04 UTC"],
  ["5 Mar 24", { twoDigitYearsFrom: 1950 }],
  ["3/5/24 9:30 AM", { locale: "en-US", twoDigitYearsFrom: 1950 }],
  ["Dienstag, 5. März 2024 um 15:04 Uhr", { locale: "de" }],
  ["5.3.2024 klo 15.04", { locale: "fi" }],
  ["2024年3月5日 15:04", { locale: "ja" }],
];

// No token here is a time, a period or a zone, which would make another good date.
const STRAYS =
  "0 7 12 30 99 1030 2023 3rd 1st - – / , . : ( ) [ ] (7) (note) -17:00 -17 of at the T th h Friday May next BC not ? ~ + 年 de le um".split(
    " ",
  );

test("a stray token gives a refusal or the same date, never another", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      fc.constantFrom(...GOOD),
      fc.constantFrom(...STRAYS),
      fc.nat(),
      ([text, options], stray, place) => {
        const words = text.split(" ");
        const changed = words.toSpliced(place % (words.length + 1), 0, stray).join(" ");
        const result = check(changed, parseDate, options);
        if (result.ok) assert.deepEqual(result.value, parseDate(text, options), changed);
        counts[result.ok]++;
      },
    ),
    runs(4000),
  );
  assert.ok(counts.true > 0 && counts.false > counts.true);
});
