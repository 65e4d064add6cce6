import { usageError } from "../lib/arguments/options/usage-error.js";
import { passesGuard } from "../lib/arguments/user-code.js";
import { toShortString } from "../lib/to-short-string.js";
import type { None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { guardDef } from "./private/guard-def.js";

/**
 * Makes a schema for the instances of a class, as `instanceof` finds them.
 *
 * @example
 * instanceOf(RangeError)(new RangeError("a"));
 * instanceOf(RangeError)(1); // throws "1 is not an instance of RangeError"
 */
export function instanceOf<T>(
  Class: abstract new (...args: never) => T,
): Schema<T, None, None, boolean, T> {
  const is = (value: unknown): boolean => value instanceof Class;
  try {
    // Throws for anything that cannot stand on the right of `instanceof`, such as an arrow
    // function.
    is({});
  } catch {
    usageError("Class", "a class");
  }
  const name = `an instance of ${typeof Class.name === "string" && Class.name ? toShortString(Class.name) : "the class"}`;
  return createSchema({
    ...guardDef((Class as unknown) === Function ? "function" : "instance", name, (value) =>
      passesGuard(is, value),
    ),
    callback: is,
  });
}

export default instanceOf;
