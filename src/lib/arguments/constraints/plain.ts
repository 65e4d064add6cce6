import { keysOf } from "../../values/properties.js";
import { UNREADABLE } from "../faults.js";
import { given } from "../options/read.js";
import type { Constrain } from "./constrain.js";
import { EMPTY } from "./length.js";

/** `denyEmpty`, which counts own enumerable string keys. */
export const constrainPlain: Constrain<object> = (object, options) => {
  if (!object || !options.denyEmpty || !given(options, "denyEmpty")) return;
  const keys = keysOf(object);
  return keys ? (keys.length ? undefined : EMPTY) : UNREADABLE;
};
