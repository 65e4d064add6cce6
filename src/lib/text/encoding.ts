import type { Fault } from "../arguments/faults.js";

/** A decoder leaves U+FFFD for bytes that it cannot read, which is then the likeliest cause of a refusal. */
export function blameEncoding(fault: Fault, text: unknown): Fault {
  return typeof text === "string" && text.includes("\ufffd")
    ? { ...fault, cause: "it was decoded in the wrong encoding" }
    : fault;
}
