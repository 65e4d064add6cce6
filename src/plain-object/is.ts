import { attachDef } from "../lib/arguments/guard-def.js";
import type { Options } from "../lib/arguments/options/read.js";
import { isPlain } from "../lib/brands/plain.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { EmptyOptions } from "../lib/types/options.js";
import type { PlainObject } from "../lib/types/values.js";
import { hasOwn } from "../lib/values/properties.js";

/**
 * Checks whether the value is an object literal, or an object with no prototype.
 *
 * @example
 * isPlainObject({ a: 1 }); // true
 * isPlainObject(Math); // false
 */
export const isPlainObject = ((value: unknown, options?: Options): boolean => {
  try {
    if (!isPlain(value)) return false;
    // An option on `Object.prototype` does not count. `hasOption` does the same, but would make
    // this bundle a tenth larger.
    const deniesEmpty =
      options?.denyEmpty && (hasOwn(options, "denyEmpty") || !({} as Options).denyEmpty);
    return !deniesEmpty || Object.keys(value).length > 0;
  } catch {
    return false;
  }
}) as PartialGuard<PlainObject, EmptyOptions, never>;

attachDef(isPlainObject, {
  id: "plain-object",
  name: "a plain object",
});

export default isPlainObject;
