import { attachDef } from "../lib/arguments/guard-def.js";
import { lookalike } from "../lib/arguments/reasons.js";
import { maskPassword } from "../lib/arguments/mask-password.js";
import { isHostObject } from "../lib/brands/host.js";
import type { HostUrl } from "../lib/types/values.js";

const ABSOLUTE = /^[a-z][\w+.-]*:\/\//i;

/**
 * Checks whether the value is a `URL` object. It returns `false` for text.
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

attachDef(isUrl, {
  id: "url",
  name: "a URL",
  unconverted: {
    ...lookalike((shown) => ABSOLUTE.test(shown)),
    reword: (shown, value) =>
      typeof value === "string" &&
      ABSOLUTE.test(shown) && { cause: "it is a string, which parseUrl reads" },
  },
  mask: maskPassword,
});

export default isUrl;
