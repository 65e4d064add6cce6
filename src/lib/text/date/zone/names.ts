/* The names and abbreviations of time zones, such as "CET". They are learned from `Intl`. */
import { dayNumber, DAY, HOUR } from "../../../calendar/moment.js";
import { cached } from "../../cache.js";
import { requireIntl, hasIntl } from "../../intl.js";
import { normalize, Vocabulary } from "../locale/words.js";
import { zoneNamed } from "./zone.js";

/** `Intl` abbreviates only the zones near a locale, so several English locales are asked. */
const ENGLISH = ["en-US", "en-GB", "en-AU", "en-IN", "en-SG", "en-ZA", "en-CA"];

/** Abbreviations that `Intl` lacks, and that are not the initials of the English name. */
const IRREGULAR: Readonly<Record<string, string | undefined>> = {
  "china standard time": "cst",
  "cuba standard time": "cst",
  "cuba daylight time": "cdt",
  "philippine standard time": "pst",
  "moscow standard time": "msk",
  "taipei standard time": "cst",
  "taiwan standard time": "cst",
  "pakistan standard time": "pkt",
  "western indonesia time": "wib",
  "central indonesia time": "wita",
  "eastern indonesia time": "wit",
};

/**
 * The offsets, in hours, of the places outside the United States that use one of its abbreviations.
 */
const NAMESAKES: Readonly<Record<string, readonly number[] | undefined>> = {
  cst: [8, 9.5, -5],
  cdt: [9, -4],
  est: [10, 11],
  pst: [8],
};

type Names = (time: number) => string[];

/**
 * The key under which a zone's names are cached. That of the local zone says which zone it is now,
 * because a program can change that, as test suites do with `process.env.TZ`.
 */
function keyOf(locale: string, timeZone: string): string {
  if (timeZone !== "local") return `${locale} ${timeZone}`;
  requireIntl("The name of the local time zone");
  return `${locale} local ${new Intl.DateTimeFormat().resolvedOptions().timeZone}`;
}

/** For a key from `keyOf`, a function that returns the zone's normalized names at an instant. */
const namesOf = /* @__PURE__ */ cached((key): Names => {
  const [locale, zone] = key.split(" ") as [string, string];
  if (!locale && zone === "UTC") return () => ["coordinated universal time", "utc"];
  const nameIn = (tag: string, timeZoneName: "short" | "long"): ((time: number) => string) => {
    const format = new Intl.DateTimeFormat(tag, {
      timeZoneName,
      ...(zone !== "local" && { timeZone: zone }),
    });
    return (time) =>
      normalize(format.formatToParts(time).find(({ type }) => type === "timeZoneName")!.value);
  };
  const short = ENGLISH.map((tag) => nameIn(tag, "short"));
  const long = nameIn("en-US", "long");
  const local = locale ? [nameIn(locale, "short"), nameIn(locale, "long")] : [];
  return (time) => {
    const name = long(time);
    const abbreviations = short.map((each) => each(time)).filter((each) => !/\d/.test(each));
    // "Central European Standard Time" is not CEST, so initials are the last resort.
    const initials = [name, name.replace(" standard", "")].map((each) =>
      each.replace(/(?<=\S)\S+| /g, ""),
    );
    const guessed = abbreviations.length
      ? []
      : [IRREGULAR[name] ?? initials.filter((each) => offsetInMail(each) === undefined)].flat();
    return [name, ...abbreviations, ...guessed, ...local.map((each) => each(time))].filter(
      (each) => !/[+-]\d/.test(each),
    );
  };
});

/**
 * For a key from `keyOf`, the names of UTC and those that the zone has had, in winter and in
 * summer.
 */
const wordsOf = /* @__PURE__ */ cached((key): Vocabulary => {
  const words = new Vocabulary();
  for (const name of namesOf(`${key.split(" ")[0]} UTC`)(0))
    words.add(name, { role: "zone", offset: 0, name: "utc" });
  for (let year = 1971; year < 2036; year += 8) {
    for (const month of [1, 7]) {
      for (const name of namesOf(key)(dayNumber(year, month, 15) * DAY)) {
        if (!words.meanings.has(name)) words.add(name, { role: "zone", offset: undefined, name });
      }
    }
  }
  return words;
});

/** The names that UTC and a zone have had lately. Without `Intl`, only those of UTC are known. */
export function zoneWords(locale: string, timeZone = "UTC"): Vocabulary {
  return wordsOf(keyOf(locale, hasIntl() ? timeZone : "UTC"));
}

/**
 * The offset of EST, CDT and the other zones of the United States that RFC 2822 defines for mail.
 */
export function offsetInMail(name: string): number | undefined {
  const [, region, season] = /^([ecmp])([sd])t$/.exec(name) ?? [];
  return region ? ((season === "d" ? -4 : -5) - "ecmp".indexOf(region)) * HOUR : undefined;
}

/**
 * Whether an abbreviation is possible next to this offset, as in Go's "-0500 EST". One that mail
 * does not define always is.
 */
export function fitsOffset(name: string, offset: number): boolean {
  return (offsetInMail(name) ?? offset) === offset || !!NAMESAKES[name]?.includes(offset / HOUR);
}

/**
 * The offset that the zone has under this name when its clocks show `wall`, or `undefined` if it
 * has no such name then.
 */
export function offsetByName(
  name: string,
  wall: number,
  locale: string,
  timeZone: string,
): number | undefined {
  const zone = zoneNamed(timeZone);
  const names = namesOf(keyOf(locale, timeZone));
  const offsets = new Set([zone(wall - DAY), zone(wall + DAY)]);
  const fitting = [...offsets].filter(
    (offset) => zone(wall - offset) === offset && names(wall - offset).includes(name),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
