/* RFC 9557, as Temporal and Java write it: 2024-03-05T16:04:05+01:00[Europe/Berlin]. */
import { isReason } from "../../arguments/is-reason.js";
import type { Reason } from "../../arguments/reasons.js";
import { readIso } from "../../calendar/iso.js";
import { offsetOf, type Moment, wallTime, DAY, MINUTE } from "../../calendar/moment.js";
import { MAX_TIME } from "../../limits.js";
import { type Zone, findZone } from "./zone.js";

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

/** `Intl` takes some of these for a zone, CST for Chicago, whatever the writer meant. */
const ABBREVIATION = /^(?:[a-z]{2,3}t|msk)$/i;

/** An ISO date with annotations, and the zone that they name. For an abbreviation, the text without brackets. */
export function readAnnotated(
  text: string,
): [moment: Moment, zone: Zone | undefined] | string | Reason | undefined {
  const [, iso = "", name, tags] = ANNOTATED.exec(text) ?? [];
  const moment = readIso(iso);
  if (!moment) return;
  // A calendar says how to show the date. The fields are ISO's in all of them.
  if (/\[!(?!u-ca=)/.test(tags!)) return CRITICAL;
  if (name === undefined) return [moment, undefined];
  // Z and -00:00 give the instant, and say nothing of the local time.
  const isInstant = moment.offset === 0 && /(?:z|-00|-00:?00)$/i.test(iso);
  if (ABBREVIATION.test(name)) return isInstant ? [moment, undefined] : `${iso} ${name}`;
  const zone = zoneIn(name);
  if (!zone) return UNKNOWN_ZONE;
  const wall = wallTime(moment);
  if (moment.offset === undefined || isReason(wall) || Math.abs(wall) > MAX_TIME - DAY || isInstant)
    return [moment, zone];
  const offset = zone(wall - moment.offset);
  // An old offset with seconds is written to the minute.
  return Math.abs(offset - moment.offset) <= MINUTE / 2
    ? [{ ...moment, offset }, zone]
    : OTHER_OFFSET;
}
