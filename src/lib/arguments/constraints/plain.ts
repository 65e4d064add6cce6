import { UNREADABLE } from "../reasons.js";
import { getOption } from "../options/read.js";
import type { Constrain } from "./constrain.js";
import { EMPTY } from "./length.js";

/** `denyEmpty`, which counts own enumerable string keys. */
export const constrainPlain: Constrain<object> = (object, options) => {
  if (!object || !getOption(options, "denyEmpty")) return;
  try {
    return Object.keys(object).length ? undefined : EMPTY;
  } catch {
    return UNREADABLE;
  }
};
