/* Connection strings, sizes, durations and dates as people and their programs write them. */
import {
  ensureUrl,
  parseByteSize,
  parseDate,
  parseDuration,
  parseNumber,
  parseUrl,
} from "ensurekit";
import { leaks, reads, refused, SECRET } from "./harness.js";

const protocols = ["postgres:", "postgresql:", "mongodb:", "redis:", "file:", "https:"];
const AS_TEXT = { protocols, keepText: true };

const SPLIT_PASSWORDS = [
  `postgres://app:p@${SECRET}#1@db:5432/app`,
  `postgres://app:p@${SECRET}/1@db/app`,
  `postgres://app:p@${SECRET}?s=1@db:5432`,
  `postgres://app:/${SECRET}==@db/app`,
  `postgres://app:123?${SECRET}=b@db/app`,
  `redis://:12/${SECRET}@cache`,
  `mongodb://app:1/${SECRET}/c@db/app`,
  `https://app:p@${SECRET}/1@host.example/a`,
];
const FOR_DRIVERS = [
  "mongodb://h1:27017,h2:27017/app",
  "mongodb://u:p@h1:1,h2:2/app?replicaSet=a",
  "postgresql://u:p@/app?host=/run/db",
  "postgres://:5432/app?host=/run/db",
  "file:./dev.db",
  "file:../dev.db",
  "file:dev.db?cache=shared",
];

const dates = (expected, texts, options) => reads(parseDate, new Date(expected), texts, options);
const inLocales = (expected, lists) =>
  Object.entries(lists).flatMap(([locale, texts]) => reads(parseDate, expected, texts, { locale }));

export const peopleTextTables = () => ({
  "a password that splits a URL is refused, and does not show": [
    ...reads(parseUrl, refused("type", /percent-encoded/), SPLIT_PASSWORDS, { protocols }),
    ...reads(parseUrl, refused("type", /percent-encoded/), SPLIT_PASSWORDS, AS_TEXT),
    ...SPLIT_PASSWORDS.map((text) => [() => leaks(() => parseUrl(text, { protocols })), false]),
    ...[
      "https://social.example/@ada?to=a@b.example",
      "https://u:t@git.example/repo@v1",
      "postgres://u:p@db/app?user=ada@server",
    ].map((text) => [() => parseUrl(text, { protocols }).href, text]),
    [() => parseUrl("mailto:ada@example.com"), refused("type", /^mailto:ada@example\.com is/)],
    [() => leaks(() => ensureUrl(`https://app:${SECRET}@`)), false],
  ],
  "keepText gives back what only a driver takes": [
    ...FOR_DRIVERS.map((text) => [() => parseUrl(text, AS_TEXT), text]),
    ...reads(parseUrl, refused("type"), FOR_DRIVERS, { protocols }),
    ...reads(parseUrl, refused("type"), FOR_DRIVERS, { keepText: true }),
    ...reads(
      parseUrl,
      refused("type"),
      ["https://h1:1,h2:2/", "mongodb://h1:1,,h2", "mongodb://h1:1,h2:x/app", "postgres://u:p@"],
      AS_TEXT,
    ),
    [() => parseUrl("file:///data/dev.db", { protocols }).pathname, "/data/dev.db"],
  ],
  "a lone m, g or t is no size until binary is set": [
    ...reads(parseByteSize, refused("ambiguous", /binary/), ["512m", "2g", "1 t", "0.5g"]),
    [() => parseByteSize("2g", { binary: true }), 2 ** 31],
    ...reads(parseByteSize, 2e9, ["2G", "2gb"]),
    [() => parseByteSize("2g", { binary: false }), 2e9],
  ],
  "parseDuration reads what programs print": [
    ...reads(parseDuration, 0, ["0", 0]),
    ...reads(parseDuration, 86_401_000, ["1 day, 0:00:01", "1.00:00:01", "1 day 00:00:01"]),
    [() => parseDuration("2 days, 3:04:05.5"), 183_845_500],
    [() => parseDuration("-1 day, 23:59:59"), -1000],
    [() => parseDuration("-1 days +02:00:00"), -79_200_000],
    [() => parseDuration("-1.00:00:01.5"), -86_401_500],
    [() => parseDuration("-1 day 02:00:00"), refused("ambiguous", /minus/)],
    ...reads(parseDuration, 5_400_000, ["90 min.", "1 hr. 30 min."]),
    ...reads(parseDuration, refused("type"), ["P.Y1D", "1.30:00:00"]),
  ],
  "a zone's abbreviation in brackets is read as it is without them": [
    ...reads(parseDate, refused("ambiguous"), ["2024-07-08T12:00[CST]", "2024-03-05T16:04[BST]"]),
    ...dates("2024-07-08T17:00Z", ["2024-07-08T12:00[EST]", "2024-07-08T12:00:00-05:00[CST]"]),
    ...dates("2024-07-08T04:00Z", ["2024-07-08T12:00[CST]"], { timeZone: "Asia/Shanghai" }),
    ...dates("2024-07-08T12:00Z", ["2024-07-08T12:00[GMT]", "2024-07-08T12:00Z[CST]"]),
  ],
  "parseDate reads EXIF, a year after an apostrophe, and the start of a month's name": [
    ...dates("2024-03-05T15:04:05Z", ["2024:03:05 15:04:05", "2024:03:05 16:04:05+01:00"]),
    [() => parseDate("0000:00:00 00:00:00"), refused("type")],
    ...dates("1996-07-10", ["July 10, '96", "10 Jul ’96", "'96 Jul 10"], {
      twoDigitYearsFrom: 1950,
    }),
    ...dates("2005-03-06", ["'05 March 06"], { twoDigitYearsFrom: 1950 }),
    [() => parseDate("July 10, '96"), refused("ambiguous", /twoDigitYearsFrom/)],
    ...dates("2024-09-05", ["5 Septem 2024"]),
    ...dates("2024-02-05", ["5 fév. 2024"], { locale: "fr" }),
    ...inLocales(refused("type"), { fr: ["5 jui 2024"], en: ["5 Ma 2024", "5 Marchx 2024"] }),
  ],
  "parseDate reads the small words of a locale": [
    ...inLocales(new Date("2024-03-01"), {
      es: ["1° de marzo del 2024", "1ro de marzo del año 2024"],
      it: ["1° marzo del 2024"],
      nl: ["1e maart 2024"],
      pl: ["01.03.2024 r.", "dnia 1 marca 2024 roku"],
      ru: ["1 марта 2024 года", "1-го марта 2024 г.", "01.03.2024г."],
      zh: ["2024年3月1号"],
    }),
    ...inLocales(new Date("2024-03-05T15:00Z"), {
      de: ["5.3.2024 15 Uhr"],
      fr: ["5 mars 2024 à 15h", "le 5 mars 2024 à 15 heures"],
      ja: ["2024年3月5日 午後3時", "2024年3月5日(火) 15時"],
      pt: ["dia 5 de março de 2024, 15h"],
      zh: ["2024年3月5日 下午3点"],
    }),
    ...inLocales(new Date("2024-03-05T15:30Z"), {
      de: ["5. März 2024, 15.30 Uhr", "15.30 Uhr, 5. März 2024", "am 5. Mär 2024 um 15.30"],
      es: ["el día 5 de marzo de 2024 a las 15:30 hs"],
      fr: ["5 mars 2024 15h 30"],
      it: ["5 marzo 2024 alle ore 15.30"],
      nl: ["5 maart 2024 om 15.30 uur"],
      pl: ["5 marca 2024, godz. 15.30"],
      pt: ["5 de março de 2024 às 15h30"],
      zh: ["2024年3月5号 下午3点30分"],
    }),
    // A word of another language, one out of its place, and a part that has no role.
    ...inLocales(refused("type"), {
      en: ["5 March 2024 r."],
      de: ["5.3.2024 Uhr"],
      ru: ["года 5 марта 2024"],
      ja: ["2024年3月5日 午後3時半"],
    }),
  ],
  "text in the wrong encoding names that cause": [
    [() => parseNumber("9,50 \ufffd", { locale: "de", unit: "€" }), refused("type", /encoding/)],
    [() => parseDate("5. M\ufffdrz 2024", { locale: "de" }), refused("type", /encoding/)],
    [() => parseDuration("5 \ufffds"), refused("type", /encoding/)],
  ],
});
