import { constrainNumber } from "../../arguments/constraints/number.js";
import type { LeafDef } from "../../arguments/leaf.js";
import { getOption } from "../../arguments/options/read.js";
import { type Reason, WRONG_TYPE } from "../../arguments/reasons.js";
import { MAX_TEXT } from "../../limits.js";
import { createParse } from "../create-parse.js";
import { doubtCommas } from "./comma-doubt.js";
import { readInteger, takeInteger } from "./read.js";
import { readUnitOption } from "./unit.js";

interface Settings {
  readonly unit: string | undefined;
  readonly allowInfinity: boolean;
}

/** The parse function of an integer type. */
export function createWholeParse({ id, name, is }: LeafDef<number>): never {
  const ofType = (integer: number | Reason): number | Reason =>
    typeof integer === "number" && !is(integer) ? WRONG_TYPE : integer;
  return createParse<number, Settings>({
    id,
    name,
    is: (value, { allowInfinity }) => is(value) || (allowInfinity && value === Infinity),
    read: (text, { unit, allowInfinity }, place) =>
      allowInfinity && text === "Infinity" ? Infinity : ofType(readInteger(text, unit, place)),
    take: (value, { allowInfinity }) =>
      allowInfinity && value === Infinity ? Infinity : ofType(takeInteger(value)),
    readSettings: (options) => ({
      unit: readUnitOption(options),
      allowInfinity: !!getOption(options, "allowInfinity"),
    }),
    constrain: constrainNumber,
    doubtCommas,
    maxText: MAX_TEXT,
  });
}
