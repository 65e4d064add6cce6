import { attachDef } from "../lib/arguments/guard-def.js";
import { hasClassSyntax } from "../lib/brands/class.js";
import { isNative } from "../lib/brands/native.js";
import { findClass, isPrototypeObject } from "../lib/brands/prototype.js";
import { hasOwn } from "../lib/values/properties.js";

/** `type` takes whatever is named as its constructor is, if that is an error's name. */
function isNamedAsError({ name, constructor }: Error): boolean {
  return name === constructor?.name && /(?:Error|Exception)$/.test(name);
}

/** Whether an ordinary function made the object. Its `Error.call(this)` leaves no mark. */
function isMadeByFunction(error: Error): boolean {
  const prototype: object = Object.getPrototypeOf(error);
  const Class = prototype.constructor;
  return !isPrototypeObject(prototype) || !(isNative(Class) || hasClassSyntax(Class));
}

function isErrorObject(error: Error): boolean {
  const tagged = Symbol.toStringTag in error;
  if (!tagged && {}.toString.call(error) === "[object Error]") return true;
  if (!findClass(error, "Error")) return !tagged && isNamedAsError(error);
  // A proxy, a tagged subclass, or an instance of a constructor function. An object that only
  // inherits from `Error.prototype` is none of these.
  return (
    hasOwn(error, "stack") ||
    hasOwn(error, "message") ||
    !!findClass(error, "DOMException") ||
    (isMadeByFunction(error) && isNamedAsError(error))
  );
}

/**
 * Checks whether the value is an error. A `DOMException` counts as one.
 *
 * @example
 * isError(new RangeError("a")); // true
 * isError({ name: "Error", message: "a" }); // false
 */
export function isError(value: unknown): value is Error {
  const error = value as Error | null;
  try {
    return (
      typeof error === "object" &&
      typeof error?.message === "string" &&
      typeof error.name === "string" &&
      !isPrototypeObject(error) &&
      isErrorObject(error)
    );
  } catch {
    return false;
  }
}

attachDef(isError, { id: "error", name: "an error" });

export default isError;
