import type { Reason } from "../arguments/reasons.js";

/** A decoder leaves U+FFFD for bytes that it cannot read, which is then the likeliest cause of a refusal. */
export function blameEncoding(reason: Reason, text: unknown): Reason {
  return typeof text === "string" && text.includes("\ufffd")
    ? { ...reason, cause: "it was decoded in the wrong encoding" }
    : reason;
}
