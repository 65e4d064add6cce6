/* The URL parser mends much in silence. Text that it would turn into another address is refused. */
import type { Fault } from "../arguments/faults.js";
import type { HostUrl } from "../types/values.js";

/** Protocols whose host the parser reads, and whose missing or extra slashes it mends. */
const SPECIAL = /^(?:https?|wss?|ftp):$/;
/** Protocols of servers, whose address needs its two slashes though the parser does not ask. */
const SERVER =
  /^(?:rediss?|postgres(?:ql)?|mysql|mariadb|mssql|mongodb(?:\+srv)?|amqps?|mqtts?|nats|kafka|smtps?|ldaps?|grpcs?|ssh|sftp|tcp|udp):$/;
/** Protocols whose address is a number. */
const NUMBERED = /^(?:tel|sms|fax|callto|facetime):$/;
const AUTHORITY = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)([/?#].*|)$/is;

function because(cause: string): Fault {
  return { code: "type", cause };
}

const NOT_ABSOLUTE = "it must be absolute, as https://example.com is";

/** What is wrong with the text whatever the parser makes of it. */
function flawOfText(text: string): string | undefined {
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

/** Where the parser has read another address than the text has. */
function flawOfAddress(text: string, url: HostUrl): string | undefined {
  const { protocol, hostname, pathname } = url;
  const [, authority, rest = ""] = AUTHORITY.exec(text) ?? [];
  const isSpecial = SPECIAL.test(protocol);
  if (isSpecial && (!authority || authority[0] === "\\")) return NOT_ABSOLUTE;
  if (authority === undefined) {
    const isPort = /^\d{1,5}(?:\/|$)/.test(pathname) && !NUMBERED.test(protocol);
    return isPort || SERVER.test(protocol)
      ? "its protocol must be followed by // and the host"
      : undefined;
  }
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (/^[^@]*:\d*$/.test(authority) && (isSpecial ? /^[?#][^/=]*@/ : /^[^=@]*@/).test(rest)) {
    return "a /, ? or # in its password must be percent-encoded";
  }
  if (/[${}]/.test(host)) return "it has a placeholder that was not filled in";
  if (!isSpecial) return;
  if (text.split(/[?#]/)[0]!.includes("\\"))
    return "it has a backslash, which would be taken for a slash";
  if (/[,;%!&'"()=`]/.test(host)) return "its host has a character that no host name has";
  const isAddress = /^\d+\.\d+\.\d+\.\d+$/.test(hostname);
  return isAddress && host.split(":")[0]!.replace(/\.$/, "") !== hostname
    ? "an IPv4 address is four decimal numbers, with no leading zeros"
    : undefined;
}

function whyUnparsed(text: string): string {
  const authority = AUTHORITY.exec(text)?.[1];
  if (authority === undefined) return NOT_ABSOLUTE;
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  if (host.includes(",")) return "it has several hosts, and a URL has one";
  if (!authority.includes("@") && text.includes("@"))
    return "a /, ? or # in its password must be percent-encoded";
  return host ? "its host or its port is not valid" : "it has no host";
}

export function checkProtocol(url: HostUrl, protocols: readonly string[]): Fault | undefined {
  return protocols.includes(url.protocol)
    ? undefined
    : because(`it must start with ${protocols.join(" or ")} (see the protocols option)`);
}

/** Why text is refused. `url` is what the parser made of it. */
export function faultOfUrl(
  text: string,
  url: HostUrl | null,
  protocols: readonly string[],
): Fault | undefined {
  const flaw = flawOfText(text) ?? (url ? undefined : whyUnparsed(text));
  if (flaw) return because(flaw);
  const other = flawOfAddress(text, url!);
  return checkProtocol(url!, protocols) ?? (other ? because(other) : undefined);
}
