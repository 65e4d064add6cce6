import { usageError } from "../../lib/arguments/options/usage-error.js";
import { isOptions, getOption } from "../../lib/arguments/options/read.js";
import { isPropertyKey } from "../../predicate/is-property-key.js";
import { parsePath } from "./parse.js";

export const ABSENT: object = {};

/** Keys that lead from data to the code behind it. Text paths often come from outside. */
const GUARDED: PropertyKey[] = ["__proto__", "constructor", "prototype"];

function keysOf(path: unknown): PropertyKey[] {
  if (typeof path === "string") return parsePath(path);
  const keys: unknown[] | false = Array.isArray(path) && Array.from(path);
  return keys && keys.every(isPropertyKey)
    ? keys
    : usageError("path", "text, or an array of strings, numbers and symbols");
}

/** The value at the path, or `ABSENT`. Without `read`, the last property's getter is not called. */
export function follow(value: unknown, path: unknown, options: unknown, read: boolean): unknown {
  const keys = keysOf(path);
  const own = isOptions(options) && getOption(options, "own");
  try {
    for (const [index, key] of keys.entries()) {
      if (value == null) return ABSENT;
      const mustOwn = own || (typeof path === "string" && GUARDED.includes(key));
      if (mustOwn ? !Object.hasOwn(value, key) : !read && !(key in Object(value))) return ABSENT;
      if (read || index < keys.length - 1) value = (value as Record<PropertyKey, unknown>)[key];
    }
    return value;
  } catch {
    return ABSENT;
  }
}
