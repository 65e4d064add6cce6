/* Time zones, and the conversion of a local time to an instant. */
import { usageError } from "../../../arguments/options/usage-error.js";
import type { Reason } from "../../../arguments/reasons.js";
import { dayNumber, DAY, timeOfDay, offsetOf } from "../../../calendar/moment.js";
import { MAX_TIME } from "../../../limits.js";
import { toShortString } from "../../../to-short-string.js";
import { cached } from "../../cache.js";
import { requireIntl } from "../../intl.js";

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Zone = (time: number) => number;

function doubtful(verb: string): Reason {
  const remedy = "write its offset from UTC, or set the disambiguation option";
  return { code: "ambiguous", cause: `the clocks of the timeZone ${verb} this time; ${remedy}` };
}

/**
 * The machine's zone. It compares the fields, because `getTimezoneOffset` drops the seconds of
 * historical offsets.
 */
const localZone: Zone = (time) => {
  const date = new Date(time);
  const days = dayNumber(date.getFullYear(), date.getMonth() + 1, date.getDate());
  return (
    days * DAY +
    timeOfDay(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()) -
    time
  );
};

/** To `Intl`, BST is Dhaka, AST Alaska, ART Cairo, NST Auckland and SST the Solomon Islands. */
const FALSE_FRIENDS = /^(?:ACT|ART|AST|BST|ECT|MIT|NST|SST)$/i;

/** The zone with an IANA name, or `undefined` if there is none. */
export const findZone = /* @__PURE__ */ cached((timeZone): Zone | undefined => {
  if (timeZone === "UTC") return () => 0;
  requireIntl("A named time zone");
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return;
  }
  return (time) => {
    const match = /GMT([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?/.exec(format.format(time));
    if (!match) return 0;
    const [, sign, hours, minutes, seconds = 0] = match;
    return (sign === "+" ? 1 : -1) * (offsetOf("+", +hours!, +minutes!) + +seconds * 1000);
  };
});

/** The zone for the `timeZone` option. Throws a usage error if there is none. */
export function zoneNamed(timeZone: string): Zone {
  if (timeZone === "local") return localZone;
  if (FALSE_FRIENDS.test(timeZone)) {
    usageError(
      "timeZone",
      `an IANA name such as "Europe/London": Intl takes ${timeZone} for another zone than people mean`,
    );
  }
  return (
    findZone(timeZone) ??
    usageError("timeZone", `an IANA name or "local", received ${toShortString(timeZone)}`)
  );
}

/**
 * The instant at which a zone's clocks show `wall`. If the clocks skip or repeat that time,
 * `choice` decides, and without it the time is ambiguous. A date with no time means the start of
 * its day, which is never ambiguous.
 */
export function instantIn(
  zone: Zone,
  wall: number,
  dateOnly: boolean,
  choice: unknown,
): number | Reason {
  const offsetAt = (time: number): number => zone(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
  const before = offsetAt(wall - DAY);
  const after = offsetAt(wall + DAY);
  if (before === after) return wall - before;
  const earlier = wall - Math.max(before, after);
  const later = wall - Math.min(before, after);
  const shown = [earlier, later].filter((time) => time + offsetAt(time) === wall);
  if (shown.length === 1) return shown[0]!;
  if (dateOnly && later - earlier < DAY) return shown.length ? earlier : later;
  if (choice) return choice === "earlier" ? earlier : later;
  return doubtful(shown.length ? "repeat" : "skip");
}
