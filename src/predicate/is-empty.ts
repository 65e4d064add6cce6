import { isArray } from "../array/is.js";
import { attachDef } from "../lib/arguments/guard-def.js";
import { isMap } from "../map/is.js";
import { isObject } from "../object/is.js";
import { isPlainObject } from "../plain-object/is.js";
import { isSet } from "../set/is.js";

/**
 * Checks whether the value is `null`, `undefined`, `NaN`, or an empty string, array, plain object,
 * Map or Set.
 *
 * @example
 * isEmpty({}); // true
 * isEmpty(0); // false
 */
export function isEmpty(value: unknown): boolean {
  if (!isObject(value)) return value == null || value === "" || Number.isNaN(value);
  try {
    if (isArray(value)) return value.length === 0;
    if (isMap(value) || isSet(value)) return value.size === 0;
    return isPlainObject(value) && Object.keys(value).length === 0;
  } catch {
    return false;
  }
}

attachDef(isEmpty, { id: "empty", name: "an empty value" });

export default isEmpty;
