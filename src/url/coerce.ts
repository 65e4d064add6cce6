import type { HostUrl } from "../lib/types/values.js";
import { isUrl } from "./is.js";

/**
 * Converts the text of an absolute URL to a `URL` object, or returns `null`. Any protocol is
 * accepted.
 *
 * @example
 * coerceUrl("https://example.com/a")?.pathname; // "/a"
 * coerceUrl("/a"); // null
 */
export function coerceUrl(value: unknown): HostUrl | null {
  if (typeof value !== "string") return isUrl(value) ? value : null;
  try {
    // `canParse`, where there is one, spares the error. It misreads Latin-1 text in Node.js 20.
    return /^[ -~]*$/.test(value) && URL.canParse?.(value) === false ? null : new URL(value);
  } catch {
    return null;
  }
}

export default coerceUrl;
