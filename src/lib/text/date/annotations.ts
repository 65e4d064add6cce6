/* RFC 9557, as Temporal and Java write it: 2024-03-05T16:04:05+01:00[Europe/Berlin]. */
import { isReason } from "../../arguments/is-reason.js";
import type { Reason } from "../../arguments/reasons.js";
import { readIso } from "../../calendar/iso.js";
import { offsetOf, type Moment, wallTime, DAY, MINUTE } from "../../calendar/moment.js";
import { MAX_TIME } from "../../limits.js";
import { type Zone, findZone } from "./zone/zone.js";

/**
 * An ISO date, an optional `[zone]`, and any number of `[key=value]` tags. A `!` marks one as
 * critical.
 */
const ANNOTATED =
  /^([^[\] ]+(?: [^[\] ]+)?)(?:\[!?([\w/:+-]+)\])?((?:\[!?[a-z_][a-z\d_-]*=[\da-z-]+\])*)$/i;

const UNKNOWN_ZONE: Reason = { code: "type", cause: "the zone in brackets is unknown" };
const OTHER_OFFSET: Reason = {
  code: "ambiguous",
  cause: "the offset is not that of the zone in brackets at that time",
};
const CRITICAL: Reason = {
  code: "type",
  cause: "an annotation that is marked as critical is unknown",
};

function zoneIn(name: string): Zone | undefined {
  const [, sign, hours, minutes] = /^(?:UTC?|GMT)?([+-])(\d\d):(\d\d)$/.exec(name) ?? [];
  return sign ? () => offsetOf(sign, +hours!, +minutes!) : findZone(name);
}

/** An abbreviation such as CST. `Intl` would read that as Chicago, whatever the writer meant. */
const ABBREVIATION = /^(?:[a-z]{2,3}t|msk)$/i;

/**
 * Reads an ISO date with annotations. If the zone is an abbreviation, it returns the text without
 * the brackets, for the caller to read again.
 */
export function readAnnotated(
  text: string,
): { moment: Moment; zone: Zone | undefined } | string | Reason | undefined {
  const [, iso = "", name, tags] = ANNOTATED.exec(text) ?? [];
  const moment = readIso(iso);
  if (!moment) return;
  // A `u-ca` tag only says how to display the date, so it is safe to ignore.
  if (/\[!(?!u-ca=)/.test(tags!)) return CRITICAL;
  if (name === undefined) return { moment, zone: undefined };
  // Z and -00:00 give the instant, and say nothing of the local time.
  const isInstant = moment.offset === 0 && /(?:z|-00|-00:?00)$/i.test(iso);
  if (ABBREVIATION.test(name)) return isInstant ? { moment, zone: undefined } : `${iso} ${name}`;
  const zone = zoneIn(name);
  if (!zone) return UNKNOWN_ZONE;
  const wall = wallTime(moment);
  if (moment.offset === undefined || isInstant) return { moment, zone };
  // The caller reports a date that is invalid or out of range.
  if (isReason(wall) || Math.abs(wall) > MAX_TIME - DAY) return { moment, zone };
  const offset = zone(wall - moment.offset);
  // Historical offsets have seconds, but are written rounded to the minute.
  return Math.abs(offset - moment.offset) <= MINUTE / 2
    ? { moment: { ...moment, offset }, zone }
    : OTHER_OFFSET;
}
