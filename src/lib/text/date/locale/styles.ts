/* The formats in which `Intl` is asked to write sample dates. */
import type { Field } from "./words.js";

export type Style = Intl.DateTimeFormatOptions;
export type Parts = Intl.DateTimeFormatPart[];
export type Formatter = (time: number) => Parts;
export type PartsOf = (style: Style) => Formatter;

export const STYLES = ["full", "long", "medium", "short"] as const;

/** The field that each type of part belongs to. */
export const FIELDS: Readonly<Record<string, Field | undefined>> = {
  day: "d",
  month: "m",
  year: "y",
  weekday: "w",
  hour: "t",
  minute: "t",
  second: "t",
  dayPeriod: "t",
  timeZoneName: "t",
};

/** 25 November 2033, 15:47:58: no two fields have the same digits. */
export const SAMPLE = 2_016_546_478_000;

/** The styles that write a date in numbers alone: the default, the short one, and two digits each. */
export const NUMERIC_STYLES: readonly Style[] = [
  {},
  { dateStyle: "short" },
  { year: "numeric", month: "2-digit", day: "2-digit" },
];

export function formattersOf(locale: string): PartsOf {
  return (style) => {
    const format = new Intl.DateTimeFormat(locale, {
      timeZone: "UTC",
      calendar: "gregory",
      ...style,
    });
    return (time) => format.formatToParts(time);
  };
}

export function dateStyles(): Style[] {
  const styles: Style[] = [{}, ...STYLES.map((dateStyle) => ({ dateStyle }))];
  for (const year of ["numeric", "2-digit"] as const) {
    styles.push({ year, month: "2-digit", day: "2-digit" });
    for (const month of ["numeric", "short", "long"] as const) {
      styles.push(
        { year, month, day: "numeric" },
        { year, month, day: "numeric", weekday: month === "long" ? "long" : "short" },
      );
    }
  }
  return styles;
}

export function timeStyles(): Style[] {
  const styles: Style[] = STYLES.map((timeStyle) => ({ timeStyle }));
  styles.push(
    { hour: "numeric", minute: "numeric" },
    { hour: "numeric", minute: "numeric", second: "numeric" },
  );
  return styles.flatMap((style) => [
    style,
    { ...style, hour12: false },
    { ...style, hour12: true },
  ]);
}

export function dateTimeStyles(): Style[] {
  const styles: Style[] = STYLES.map((dateStyle) => ({ dateStyle, timeStyle: "medium" }));
  for (const month of ["numeric", "short", "long"] as const) {
    const style = {
      year: "numeric",
      month,
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
    } as const;
    styles.push(style, { ...style, weekday: month === "long" ? "long" : "short" });
  }
  return styles;
}
