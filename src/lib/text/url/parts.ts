/* Patterns for the parts of a URL's text, before `URL` has parsed it. */
/** For these, `URL` normalizes the host, and silently repairs missing or extra slashes. */
export const WEB_PROTOCOL = /^(?:https?|wss?|ftp):$/;
/** These need // and a host, although `URL` accepts them without. */
export const SERVER_PROTOCOL =
  /^(?:rediss?|postgres(?:ql)?|mysql|mariadb|mssql|mongodb(?:\+srv)?|amqps?|mqtts?|nats|kafka|smtps?|ldaps?|grpcs?|ssh|sftp|tcp|udp):$/;
/** After these, digits are a phone number and not a port. */
export const PHONE_PROTOCOL = /^(?:tel|sms|fax|callto|facetime):$/;
/** Captures the authority, which is `user:password@host:port`, and everything after it. */
export const AUTHORITY = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)([/?#].*|)$/is;

/**
 * A `file:` URL with a relative path, which `URL` would make absolute. A drive letter is absolute
 * already.
 */
export const RELATIVE_FILE = /^file:(?:(?![/\\]|[a-z][:|])|\/\/\.\.?(?:\/|$))/i;

/**
 * The part of `sqlserver://host:1433;database=x` before its settings. `URL` would read those as a
 * part of the host or the user name. `;AUTH=` does belong to the user name, in IMAP.
 */
const BEFORE_SETTINGS =
  /^[a-z][a-z\d+.-]*:\/\/(?:[^;/?#@]*@)?(?:\[[\da-f:]*\]|[^:;/?#@[]*)(?::\d+)?(?=;(?!auth=)[\w ]+=)/i;

export function addressBeforeSettings(text: string): string | undefined {
  const scheme = text.slice(0, text.indexOf("//")).toLowerCase();
  return WEB_PROTOCOL.test(scheme) || scheme === "file:"
    ? undefined
    : BEFORE_SETTINGS.exec(text)?.[0];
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
