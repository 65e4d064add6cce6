import { type Fault, WRONG_TYPE } from "../lib/issues/faults.js";
import { mistake } from "../lib/options/mistake.js";
import { option, type Options } from "../lib/options/read.js";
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

const NOT_ABSOLUTE: Fault = {
  code: "type",
  cause: "it must be absolute, as https://example.com is",
};
const HAS_CONTROL: Fault = { code: "type", cause: "it has a control character in it" };

function protocolsOption(options: Options): string[] {
  const protocols = option(options, "protocols") ?? WEB;
  return Array.isArray(protocols) && protocols.length && protocols.every(isString)
    ? protocols.map((protocol) => protocol.toLowerCase().replace(/:?$/, ":"))
    : mistake("protocols", 'an array such as ["https:"]');
}

function withProtocol(url: HostUrl, protocols: string[]): HostUrl | Fault {
  return protocols.includes(url.protocol)
    ? url
    : {
        code: "type",
        cause: `it must start with ${protocols.join(" or ")} (see the protocols option)`,
      };
}

function read(text: string, protocols: string[]): HostUrl | Fault {
  // The URL parser drops tabs and line breaks, which would join two lines into one address.
  if (/\p{Cc}/u.test(text)) return HAS_CONTROL;
  const url = coerceUrl(text);
  if (!url || (HAS_HOST.test(url.protocol) && !/^\w+:\/\/[^/\\]/.test(text))) return NOT_ABSOLUTE;
  return withProtocol(url, protocols);
}

/**
 * Takes a URL, or text that is an absolute one, with one of the `protocols`.
 *
 * @example
 * parseUrl(" https://example.com/a ").pathname; // "/a"
 * parseUrl("redis://cache:6379", { protocols: ["redis:"] }).port; // "6379"
 */
export const parseUrl: Ensure<HostUrl, UrlTextOptions> = /* @__PURE__ */ createParse({
  id: "url",
  name: "a URL",
  is: isUrl,
  read,
  take: (value: unknown, protocols: string[]): HostUrl | Fault =>
    isUrl(value) ? withProtocol(value, protocols) : WRONG_TYPE,
  settle: protocolsOption,
});

export default parseUrl;
