import { mistake, option } from "../options.js";
import type { Options } from "../protocol.js";
import { toShortString } from "../to-short-string.js";
import { cached } from "./cache.js";

const isSupported = /* @__PURE__ */ cached((locale): boolean => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
});

/**
 * The `locale` option. An unknown one is a mistake, since `Intl` would use the machine's instead.
 */
export function localeOption(options: Options): string | undefined {
  const locale = options.locale == null ? undefined : option(options, "locale");
  return locale === undefined || (typeof locale === "string" && isSupported(locale))
    ? locale
    : mistake("locale", `a BCP 47 tag that Intl supports, received ${toShortString(locale)}`);
}
