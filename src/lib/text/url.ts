/* The URL parser mends much in silence. Text that it would turn into another address is refused. */
import type { Reason } from "../arguments/reasons.js";
import type { HostUrl } from "../types/values.js";

/** Protocols whose host the parser reads, and whose missing or extra slashes it mends. */
const SPECIAL = /^(?:https?|wss?|ftp):$/;
/** Protocols of servers, whose address needs its two slashes though the parser does not ask. */
const SERVER =
  /^(?:rediss?|postgres(?:ql)?|mysql|mariadb|mssql|mongodb(?:\+srv)?|amqps?|mqtts?|nats|kafka|smtps?|ldaps?|grpcs?|ssh|sftp|tcp|udp):$/;
/** Protocols whose address is a number. */
const NUMBERED = /^(?:tel|sms|fax|callto|facetime):$/;
const AUTHORITY = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)([/?#].*|)$/is;

/** The parser would put a slash before it. A drive letter starts an absolute path. */
const RELATIVE_FILE = /^file:(?:(?![/\\]|[a-z][:|])|\/\/\.\.?(?:\/|$))/i;

/**
 * The address before `;key=value` settings, as SQL Server's drivers write them. The parser would take the
 * settings for a part of the host or of the user name. `;AUTH=` is a part of the user name in IMAP.
 */
const BEFORE_SETTINGS =
  /^[a-z][a-z\d+.-]*:\/\/(?:[^;/?#@]*@)?(?:\[[\da-f:]*\]|[^:;/?#@[]*)(?::\d+)?(?=;(?!auth=)[\w ]+=)/i;

function addressBeforeSettings(text: string): string | undefined {
  const scheme = text.slice(0, text.indexOf("//")).toLowerCase();
  return SPECIAL.test(scheme) || scheme === "file:" ? undefined : BEFORE_SETTINGS.exec(text)?.[0];
}

/** White space, and what is often pasted with an address: a zero-width space or a direction mark. */
const INVISIBLE = /[\s\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

export function trimAddress(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && INVISIBLE.test(text[start]!)) start++;
  while (start < end && INVISIBLE.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

function because(cause: string): Reason {
  return { code: "type", cause };
}

const NOT_ABSOLUTE = "it must be absolute, as https://example.com is";

/** What is wrong with the text whatever the parser makes of it. */
export function flawOfText(text: string): string | undefined {
  // The URL parser drops tabs and line breaks, which would join two lines into one address.
  if (/\p{Cc}/u.test(text)) return "it has a control character in it";
  if (/\$\{\w|\{\{ ?[\w.]+ ?\}\}/.test(text)) return "it has a placeholder that was not filled in";
  const [, authority, rest] = AUTHORITY.exec(text) ?? [];
  // In a query, a second URL is data.
  const hasSecond =
    /[,;|][a-z][a-z\d+.-]{0,30}:\/\//i.test(text.split(/[?#]/)[0]!) ||
    / [a-z][a-z\d+.-]{0,30}:\/\//i.test(text) ||
    (authority?.endsWith(":") && rest!.startsWith("//"));
  return hasSecond ? "it has more than one URL in it" : undefined;
}

const UNESCAPED = "a /, ? or # in its password must be percent-encoded";

const HAS_SETTINGS = "it has settings after its host; to take the text as it is, set keepText";

/**
 * Whether an `@` after the authority is the end of a password, of which the parser has taken a part for
 * the host or the port.
 */
function splitsPassword(protocol: string, authority: string, rest: string): boolean {
  const hasUser = authority.includes("@");
  const mayHavePassword = hasUser ? /^[^@]*:/.test(authority) : /:\d*$/.test(authority);
  if (!mayHavePassword || !rest.includes("@")) return false;
  if (authority.endsWith(":") || /^[?#][^/=]*@/.test(rest)) return true;
  // A server's address has an `@` only in a value of its query, as in ?user=ada@example, with no path or port after it.
  if (SERVER.test(protocol)) return /^[^?]*@|[?&][^=&?]*@|#[^#]*@|@[^&@]*(?:\/|:\d+$)/.test(rest);
  // Elsewhere a path may have one, as /@ada and /repo@v1 do, but hardly on a host of one word.
  if (hasUser) return /@(?!localhost$)[^@.:]*$/.test(authority) && /^\/[^/?#]+@/.test(rest);
  return !SPECIAL.test(protocol) && /^[^=@]*@/.test(rest);
}

/** Where the parser has read another address than the text has. */
function flawOfAddress(text: string, url: HostUrl): string | undefined {
  const { protocol, hostname, pathname } = url;
  const [, authority, rest = ""] = AUTHORITY.exec(text) ?? [];
  const isSpecial = SPECIAL.test(protocol);
  if (isSpecial && (!authority || authority[0] === "\\")) return NOT_ABSOLUTE;
  if (RELATIVE_FILE.test(text))
    return "a file: URL has an absolute path; to take the text as it is, set keepText";
  if (authority === undefined) {
    const isPort = /^\d{1,5}(?:\/|$)/.test(pathname) && !NUMBERED.test(protocol);
    return isPort || SERVER.test(protocol)
      ? "its protocol must be followed by // and the host"
      : undefined;
  }
  if (addressBeforeSettings(text)) return HAS_SETTINGS;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (splitsPassword(protocol, authority, rest)) return UNESCAPED;
  if (/[${}]/.test(host)) return "it has a placeholder that was not filled in";
  if (!isSpecial) return;
  if (text.split(/[?#]/)[0]!.includes("\\"))
    return "it has a backslash, which would be taken for a slash";
  if (/[,;%!&'"()=`]/.test(host)) return "its host has a character that no host name has";
  if (hostname.includes("..")) return "its host has two dots in a row";
  const isAddress = /^\d+\.\d+\.\d+\.\d+$/.test(hostname);
  return isAddress && host.split(":")[0]!.replace(/\.$/, "") !== hostname
    ? "an IPv4 address is four decimal numbers, with no leading zeros"
    : undefined;
}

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

/** Why text is refused. `url` is what the parser made of it. */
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

/**
 * The addresses that a driver's text stands for, each with one host, where `URL` cannot hold the text
 * itself: it has several hosts, a socket in the place of one, settings after the host, or a relative file.
 */
export function driverAddresses(text: string): string[] | undefined {
  if (RELATIVE_FILE.test(text)) return [text.replace(/^file:\/*/i, "file:///")];
  const [, authority, rest] = AUTHORITY.exec(text) ?? [];
  const scheme = text.slice(0, text.indexOf("//"));
  if (!authority || SPECIAL.test(scheme.toLowerCase()) || /^file:/i.test(scheme)) return;
  // A backslash starts the name of an instance, and the host may be one of the settings.
  const address = addressBeforeSettings(text);
  if (address) return [address.replace(/\\\w+/, "").replace(/\/\/$/, "//socket")];
  const user = authority.slice(0, authority.lastIndexOf("@") + 1);
  const hosts = authority.slice(user.length).split(",");
  if (hosts.length === 1)
    return /^(?::\d+)?$/.test(hosts[0]!) && rest
      ? [`${scheme}//${user}socket${hosts[0]}${rest}`]
      : undefined;
  // The user and the path are tested once, so that many hosts do not make much text.
  return hosts.includes("")
    ? undefined
    : [
        ...hosts.map((host) => `${scheme}//${host}`),
        `${scheme}//${user}${hosts.find((host) => host.includes(":")) ?? hosts[0]}${rest}`,
      ];
}
