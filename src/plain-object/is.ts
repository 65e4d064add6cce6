import { given, type Options } from "../lib/arguments/options/read.js";
import { isPlain } from "../lib/brands/plain.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { EmptyOptions } from "../lib/types/options.js";
import type { PlainObject } from "../lib/types/values.js";

/**
 * Whether the value is an object literal, from any realm, or an object with no prototype.
 *
 * @example
 * isPlainObject({ a: 1 }); // true
 * isPlainObject(Math); // false
 */
export const isPlainObject = ((value: unknown, options?: Options): boolean => {
  try {
    return (
      isPlain(value) &&
      !(options?.denyEmpty && given(options, "denyEmpty") && !Object.keys(value).length)
    );
  } catch {
    return false;
  }
}) as PartialGuard<PlainObject, EmptyOptions, never>;

export default isPlainObject;
