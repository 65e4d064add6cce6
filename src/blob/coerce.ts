import type { HostBlob } from "../lib/types/values.js";
import { isBlob } from "./is.js";

/**
 * Gives a Blob as it is, and `null` for anything else.
 *
 * @example
 * coerceBlob(new Blob(["a"])) !== null; // true
 * coerceBlob("a"); // null
 */
export function coerceBlob(value: unknown): HostBlob | null {
  return isBlob(value) ? value : null;
}

export default coerceBlob;
