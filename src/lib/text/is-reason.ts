import type { Reason } from "../arguments/reasons.js";
import { hasOwn } from "../values/properties.js";

/** Whether a reader has returned a `Reason`. No value that is read from text is a plain object with a `code`. */
export function isReason(result: unknown): result is Reason {
  return (
    typeof result === "object" &&
    result !== null &&
    Object.getPrototypeOf(result) === Object.prototype &&
    hasOwn(result, "code")
  );
}
