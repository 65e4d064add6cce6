import { findClass, isPrototypeObject } from "../lib/brands/prototype.js";
import { hasOwn } from "../lib/values/properties.js";

function isErrorObject(error: Error): boolean {
  const tagged = Symbol.toStringTag in error;
  if (!tagged && {}.toString.call(error) === "[object Error]") return true;
  if (findClass(error, "Error")) {
    // A proxy, a tagged subclass, or a constructor older than `class`. A bare heir has neither key.
    return hasOwn(error, "stack") || hasOwn(error, "message") || !!findClass(error, "DOMException");
  }
  // `type` also takes a class that names itself an error and does not inherit from one.
  return (
    !tagged && error.name === error.constructor?.name && /(?:Error|Exception)$/.test(error.name)
  );
}

/**
 * Whether the value is an error, from any realm. A `DOMException` is one.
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

export default isError;
