import { type Reason, WRONG_TYPE } from "../lib/arguments/reasons.js";
import { maskPassword } from "../lib/arguments/mask-password.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { getOption, type Options } from "../lib/arguments/options/read.js";
import { createParse } from "../lib/text/create-parse.js";
import { driverAddresses } from "../lib/text/url/driver.js";
import { reasonOfUrl, flawOfText, checkProtocol } from "../lib/text/url/flaws.js";
import { trimAddress } from "../lib/text/url/parts.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { UrlTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import type { HostUrl } from "../lib/types/values.js";
import { isString } from "../string/is.js";
import { coerceUrl } from "./coerce.js";
import { isUrl } from "./is.js";

const WEB = ["http:", "https:"];

/** For a URL object under `keepText`. */
const NOT_TEXT: Reason = { code: "type", expected: "text", cause: "it is an object" };

interface Settings {
  readonly protocols: readonly string[];
  readonly keepText: boolean;
}

function readSettings(options: Options): Settings {
  const protocols = getOption(options, "protocols") ?? WEB;
  if (!(Array.isArray(protocols) && protocols.length && protocols.every(isString))) {
    usageError("protocols", 'an array such as ["https:"]');
  }
  return {
    protocols: protocols.map((protocol) => protocol.toLowerCase().replace(/:?$/, ":")),
    keepText: !!getOption(options, "keepText"),
  };
}

function read(text: string, { protocols, keepText }: Settings): HostUrl | string | Reason {
  const url = coerceUrl(text);
  const reason = reasonOfUrl(text, url, protocols);
  if (!reason) return keepText ? text : url!;
  const addresses = keepText && !flawOfText(text) && driverAddresses(text);
  if (!addresses) return reason;
  return (
    addresses.map((each) => reasonOfUrl(each, coerceUrl(each), protocols)).find(Boolean) ?? text
  );
}

function take(value: unknown, { protocols, keepText }: Settings): HostUrl | string | Reason {
  if (!isUrl(value)) return WRONG_TYPE;
  return checkProtocol(value, protocols) ?? (keepText ? value.href : value);
}

/**
 * Reads a `URL` from the text of an absolute URL, or throws. It also accepts a `URL` object. Only
 * `http:` and `https:` are accepted, unless you set `protocols`.
 *
 * @example
 * parseUrl(" https://example.com/a ").pathname; // "/a"
 * parseUrl("redis://cache:6379", { protocols: ["redis:"] }).port; // "6379"
 */
export const parseUrl: Ensure<HostUrl, UrlTextOptions, None, HostUrl | string> =
  /* @__PURE__ */ createParse({
    id: "url",
    name: "a URL",
    trim: trimAddress,
    read,
    is: (value: unknown, { keepText }: Settings): boolean =>
      keepText ? isString(value) : isUrl(value),
    take,
    explainStrict: (value: unknown): Reason | undefined => (isUrl(value) ? NOT_TEXT : undefined),
    readSettings,
    mask: maskPassword,
  });

export default parseUrl;
