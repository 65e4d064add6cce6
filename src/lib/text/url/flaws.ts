/*
 * `URL` silently repairs a lot of bad text, and can end up with another address than was meant.
 * This finds such text. A flaw is the cause to show in the message.
 */
import { type Reason, because } from "../../arguments/reasons.js";
import type { HostUrl } from "../../types/values.js";
import {
  AUTHORITY,
  SERVER_PROTOCOL,
  WEB_PROTOCOL,
  RELATIVE_FILE,
  PHONE_PROTOCOL,
  addressBeforeSettings,
} from "./parts.js";

/** `${HOST}` or `{{ host }}`. */
const PLACEHOLDER = /\$\{\w|\{\{ ?[\w.]+ ?\}\}/;
const URL_AFTER_SEPARATOR = /[,;|][a-z][a-z\d+.-]{0,30}:\/\//i;
const URL_AFTER_SPACE = / [a-z][a-z\d+.-]{0,30}:\/\//i;
/** An `@` in the path, in a query's key or in the fragment, or one that a path or a port follows. */
const STRAY_AT_SIGN = /^[^?]*@|[?&][^=&?]*@|#[^#]*@|@[^&@]*(?:\/|:\d+$)/;
const ENDS_IN_ONE_WORD_HOST = /@(?!localhost$)[^@.:]*$/;

const NOT_ABSOLUTE = "it must be absolute, as https://example.com is";

/** A flaw that shows in the text alone. */
export function flawOfText(text: string): string | undefined {
  // The URL parser drops tabs and line breaks, which would join two lines into one address.
  if (/\p{Cc}/u.test(text)) return "it has a control character in it";
  if (PLACEHOLDER.test(text)) return "it has a placeholder that was not filled in";
  const [, authority, rest] = AUTHORITY.exec(text) ?? [];
  // A second URL is allowed in the query, as in ?next=a,https://b.
  const hasSecond =
    URL_AFTER_SEPARATOR.test(text.split(/[?#]/)[0]!) ||
    URL_AFTER_SPACE.test(text) ||
    (authority?.endsWith(":") && rest!.startsWith("//"));
  return hasSecond ? "it has more than one URL in it" : undefined;
}

const UNESCAPED = "a /, ? or # in its password must be percent-encoded";

const HAS_SETTINGS = "it has settings after its host; to take the text as it is, set keepText";

/**
 * Whether a password has an unescaped /, ? or #, as in `db://user:pa/ss@host`. `URL` then reads the
 * start of the password as the host or the port, and its `@` lands in `rest`.
 */
function splitsPassword(protocol: string, authority: string, rest: string): boolean {
  const hasUser = authority.includes("@");
  const mayHavePassword = hasUser ? /^[^@]*:/.test(authority) : /:\d*$/.test(authority);
  if (!mayHavePassword || !rest.includes("@")) return false;
  if (authority.endsWith(":") || /^[?#][^/=]*@/.test(rest)) return true;
  // A server's address has an `@` only in a query's value, as in ?user=ada@example.
  if (SERVER_PROTOCOL.test(protocol)) return STRAY_AT_SIGN.test(rest);
  // Other paths may have one, as /@ada and /repo@v1 do, but hardly on a host with no dot.
  if (hasUser) return ENDS_IN_ONE_WORD_HOST.test(authority) && /^\/[^/?#]+@/.test(rest);
  return !WEB_PROTOCOL.test(protocol) && /^[^=@]*@/.test(rest);
}

/** A flaw that shows when the text is compared with what `URL` made of it. */
function flawOfAddress(text: string, url: HostUrl): string | undefined {
  const { protocol, hostname, pathname } = url;
  const [, authority, rest = ""] = AUTHORITY.exec(text) ?? [];
  const isWeb = WEB_PROTOCOL.test(protocol);
  if (isWeb && (!authority || authority[0] === "\\")) return NOT_ABSOLUTE;
  if (RELATIVE_FILE.test(text))
    return "a file: URL has an absolute path; to take the text as it is, set keepText";
  if (authority === undefined) {
    const isPort = /^\d{1,5}(?:\/|$)/.test(pathname) && !PHONE_PROTOCOL.test(protocol);
    return isPort || SERVER_PROTOCOL.test(protocol)
      ? "its protocol must be followed by // and the host"
      : undefined;
  }
  if (addressBeforeSettings(text)) return HAS_SETTINGS;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (splitsPassword(protocol, authority, rest)) return UNESCAPED;
  if (/[${}]/.test(host)) return "it has a placeholder that was not filled in";
  if (!isWeb) return;
  if (text.split(/[?#]/)[0]!.includes("\\"))
    return "it has a backslash, which would be taken for a slash";
  if (/[,;%!&'"()=`]/.test(host)) return "its host has a character that no host name has";
  if (hostname.includes("..")) return "its host has two dots in a row";
  // `URL` reads 010.1 and 0x7f.1 as IPv4 addresses, and rewrites them.
  const isAddress = /^\d+\.\d+\.\d+\.\d+$/.test(hostname);
  return isAddress && host.split(":")[0]!.replace(/\.$/, "") !== hostname
    ? "an IPv4 address is four decimal numbers, with no leading zeros"
    : undefined;
}

/** The likely cause if `URL` has rejected the text. */
function whyUnparsed(text: string): string {
  const authority = AUTHORITY.exec(text)?.[1];
  if (authority === undefined) return NOT_ABSOLUTE;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (addressBeforeSettings(text)) return HAS_SETTINGS;
  if (host.includes(",")) return "it has several hosts, and a URL has one";
  if (!authority.includes("@") && text.includes("@")) return UNESCAPED;
  return host ? "its host or its port is not valid" : "it has no host";
}

export function checkProtocol(url: HostUrl, protocols: readonly string[]): Reason | undefined {
  return protocols.includes(url.protocol)
    ? undefined
    : because(`it must start with ${protocols.join(" or ")} (see the protocols option)`);
}

/** The reason to reject the text, if there is one. `url` is `null` if `URL` has rejected it. */
export function reasonOfUrl(
  text: string,
  url: HostUrl | null,
  protocols: readonly string[],
): Reason | undefined {
  const flaw = flawOfText(text) ?? (url ? undefined : whyUnparsed(text));
  if (flaw) return because(flaw);
  const other = flawOfAddress(text, url!);
  return checkProtocol(url!, protocols) ?? (other ? because(other) : undefined);
}
