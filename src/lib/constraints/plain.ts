import type { Constrain } from "../protocol.js";
import { UNREADABLE } from "../faults.js";
import { given } from "../options.js";
import { keysOf } from "../properties.js";
import { EMPTY } from "./length.js";

/** `denyEmpty`, which counts own enumerable string keys. */
export const constrainPlain: Constrain<object> = (object, options) => {
  if (!object || !options.denyEmpty || !given(options, "denyEmpty")) return;
  const keys = keysOf(object);
  return keys ? (keys.length ? undefined : EMPTY) : UNREADABLE;
};
