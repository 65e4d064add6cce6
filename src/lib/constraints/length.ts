import { given } from "../options.js";
import type { Fault, Options } from "../protocol.js";
import { blameBounds } from "./bounds.js";

export const EMPTY: Fault = ["length", "non-empty"];

/** `minLength`, `maxLength` and `denyEmpty`, on a length that is known. */
export function constrainLength(length: number | null, options: Options): Fault | undefined {
  const min = (options.minLength ?? 0) as number;
  const max = (options.maxLength ?? Infinity) as number;
  if (!(min >= 0 && min <= max)) blameBounds(options, "minLength", "maxLength", 0);
  if (length === null) return;
  if (length === 0 && options.denyEmpty && given(options, "denyEmpty")) return EMPTY;
  if (length < min && given(options, "minLength")) return ["length", `of length ${min} or more`];
  if (length > max && given(options, "maxLength")) return ["length", `of length ${max} or less`];
}
