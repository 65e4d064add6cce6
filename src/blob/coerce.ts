import type { HostBlob } from "../lib/types/values.js";
import { isBlob } from "./is.js";

/**
 * Returns the value if it is a Blob, and otherwise `null`.
 *
 * @example
 * coerceBlob(new Blob(["a"])) !== null; // true
 * coerceBlob("a"); // null
 */
export function coerceBlob(value: unknown): HostBlob | null {
  return isBlob(value) ? value : null;
}

export default coerceBlob;
