import { isHostObject } from "../lib/brands/host.js";
import type { HostUrl } from "../lib/types/values.js";

/**
 * Whether the value is a URL object, from any realm.
 *
 * @example
 * isUrl(new URL("https://example.com")); // true
 * isUrl("https://example.com"); // false
 */
export function isUrl(value: unknown): value is HostUrl {
  const url = value as HostUrl | undefined;
  try {
    return typeof url?.href === "string" && isHostObject(url, "URL", "href", "toJSON");
  } catch {
    return false;
  }
}

export default isUrl;
