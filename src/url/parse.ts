import { WRONG_TYPE } from "../lib/faults.js";
import { mistake, option } from "../lib/options.js";
import type { Fault, Options } from "../lib/protocol.js";
import { createParse } from "../lib/text/create-parse.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { UrlTextOptions } from "../lib/types/options.js";
import type { HostUrl } from "../lib/types/values.js";
import { isString } from "../string/is.js";
import { coerceUrl } from "./coerce.js";
import { isUrl } from "./is.js";

const WEB = ["http:", "https:"];
/** Protocols whose missing or extra slashes the URL parser would quietly mend. */
const HAS_HOST = /^(?:https?|wss?|ftp):$/;

const NOT_ABSOLUTE: Fault = ["type", undefined, "it must be absolute, as https://example.com is"];
const HAS_CONTROL: Fault = ["type", undefined, "it has a control character in it"];

function protocolsOption(options: Options): string[] {
  const protocols = option(options, "protocols") ?? WEB;
  return Array.isArray(protocols) && protocols.length && protocols.every(isString)
    ? protocols.map((protocol) => protocol.toLowerCase().replace(/:?$/, ":"))
    : mistake("protocols", 'an array such as ["https:"]');
}

function withProtocol(url: HostUrl, options: Options): HostUrl | Fault {
  const protocols = protocolsOption(options);
  return protocols.includes(url.protocol)
    ? url
    : [
        "type",
        undefined,
        `it must start with ${protocols.join(" or ")} (see the protocols option)`,
      ];
}

function read(text: string, options: Options): HostUrl | Fault {
  // The URL parser drops tabs and line breaks, which would join two lines into one address.
  if (/\p{Cc}/u.test(text)) return HAS_CONTROL;
  const url = coerceUrl(text);
  if (!url || (HAS_HOST.test(url.protocol) && !/^\w+:\/\/[^/\\]/.test(text))) return NOT_ABSOLUTE;
  return withProtocol(url, options);
}

/**
 * Takes a URL, or text that is an absolute one, with one of the `protocols`.
 *
 * @example
 * parseUrl(" https://example.com/a ").pathname; // "/a"
 * parseUrl("redis://cache:6379", { protocols: ["redis:"] }).port; // "6379"
 */
export const parseUrl: Ensure<HostUrl, UrlTextOptions> = /* @__PURE__ */ createParse({
  name: "a URL",
  is: isUrl,
  read,
  take: (value: unknown, options: Options): HostUrl | Fault =>
    isUrl(value) ? withProtocol(value, options) : WRONG_TYPE,
  constrain: (_url: unknown, options: Options): undefined => void protocolsOption(options),
});

export default parseUrl;
