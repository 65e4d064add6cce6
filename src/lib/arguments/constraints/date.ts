import { timeIfDate } from "../../brands/date.js";
import type { Reason } from "../reasons.js";
import type { Options } from "../options/read.js";
import { constrainRange } from "./range.js";

/** A bound as ISO text, which does not depend on the machine's zone. */
export function showTime(bound: number): string {
  return new Date(+bound).toJSON() ?? String(bound);
}

export function constrainDate(value: Date | null, options: Options): Reason | undefined {
  return constrainRange(value && timeIfDate(value)!, options);
}
