import type { Reason } from "../arguments/reasons.js";

/**
 * A decoder puts U+FFFD in place of bytes that it cannot read. If rejected text has one, that
 * becomes the cause.
 */
export function blameEncoding(reason: Reason, text: unknown): Reason {
  return typeof text === "string" && text.includes("\ufffd")
    ? { ...reason, cause: "it was decoded in the wrong encoding" }
    : reason;
}
