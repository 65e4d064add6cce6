import type { Reason } from "../arguments/reasons.js";
import { hasOwn } from "../values/properties.js";

/** Whether a function has returned a `Reason`. Its other results must not be plain objects with a `code`. */
export function isReason(result: unknown): result is Reason {
  return (
    typeof result === "object" &&
    result !== null &&
    Object.getPrototypeOf(result) === Object.prototype &&
    hasOwn(result, "code")
  );
}
