import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { isObject } from "../object/is.js";
import { isPlainObject } from "../plain-object/is.js";

/**
 * Checks whether the value is a browser's `window`, from any frame or origin.
 *
 * @example
 * isWindow({}); // false
 */
export const isWindow = ((value: unknown): boolean => {
  try {
    return (
      isObject(value) && (value as { window?: unknown }).window === value && !isPlainObject(value)
    );
  } catch {
    return false;
  }
}) as PartialGuard<typeof globalThis>;

attachDef(isWindow, { id: "window", name: "a window" });

export default isWindow;
