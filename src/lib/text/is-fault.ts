import type { Fault } from "../arguments/faults.js";
import { hasOwn } from "../values/properties.js";

/** Whether a reader gave a fault. Nothing that is read is a literal object with a `code`. */
export function isFault(result: unknown): result is Fault {
  return (
    typeof result === "object" &&
    result !== null &&
    Object.getPrototypeOf(result) === Object.prototype &&
    hasOwn(result, "code")
  );
}
