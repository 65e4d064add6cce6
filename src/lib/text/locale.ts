import { usageError } from "../arguments/options/usage-error.js";
import { getOption, type Options } from "../arguments/options/read.js";
import { toShortString } from "../to-short-string.js";
import { cached } from "./cache.js";
import { requireIntl } from "./intl.js";

const isSupported = /* @__PURE__ */ cached((locale): boolean => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
});

/** Suggests the right spelling for a POSIX name such as de_DE.UTF-8, which is what LANG holds. */
function hintFor(locale: unknown): string {
  const tag =
    typeof locale === "string" &&
    /^[a-z]{2,3}_[A-Za-z]{2}(?![^.@])/.exec(locale)?.[0].replace("_", "-");
  return tag && isSupported(tag) ? `; write it as ${tag}` : "";
}

/**
 * Returns the locale if it is set. An unknown one is a usage error, because `Intl` would silently
 * use the machine's.
 */
export function checkLocale(locale: unknown): string | undefined {
  if (locale == null) return;
  requireIntl("The locale option");
  return typeof locale === "string" && isSupported(locale)
    ? locale
    : usageError(
        "locale",
        `a BCP 47 tag that Intl supports, received ${toShortString(locale)}${hintFor(locale)}`,
      );
}

export function checkLocaleOption(options: Options): undefined {
  checkLocale(getOption(options, "locale"));
}
