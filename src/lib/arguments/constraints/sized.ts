import { UNREADABLE } from "../reasons.js";
import type { Constrain } from "./constrain.js";
import { constrainLength } from "./length.js";

/**
 * Makes the length constraints of a container. `measure` may run a getter or a proxy trap that
 * throws.
 */
export function constrainSize<T>(measure: (value: T) => number): Constrain<T> {
  return (value, options) => {
    let size: number | null = null;
    if (
      value !== null &&
      (options.denyEmpty || options.minLength != null || options.maxLength != null)
    ) {
      try {
        size = measure(value);
      } catch {
        return constrainLength(null, options) ?? UNREADABLE;
      }
    }
    return constrainLength(size, options);
  };
}

export const constrainArray: Constrain<ArrayLike<unknown>> = /* @__PURE__ */ constrainSize(
  // An array-like's length is anything that converts to one.
  (list) => Math.trunc(Number(list.length)),
);

export const constrainCollection: Constrain<{ size: number }> = /* @__PURE__ */ constrainSize(
  (collection) => collection.size,
);
