import { REDACTED } from "./describe.js";

/** A key that names a secret, such as `password=`, `authToken=` or `api_key=`. */
const SECRET_KEY = /(?:password|passwd|pwd|token|secret|key)[\w-]{0,30} {0,9}=/i;

/** A user name with no password, which is often a token. In text that is cut short, the `@` may be gone. */
const LONE_USER = /\/\/(?=[^/?#:@]+(?::?@|…$))/;

type Range = readonly [start: number, end: number];

/** The range of the text in which there may be a password. */
function passwordIn(text: string): Range | undefined {
  // In these addresses, the text between the colon and the `@` is a person's name.
  if (/^(?:mailto|acct|xmpp|sips?):[^:]*$/i.test(text)) return;
  const colon = text.search(/:(?!\/\/)/);
  const at = text.lastIndexOf("@");
  if (colon >= 0 && text.endsWith("…")) return [colon + 1, text.length - 1];
  if (colon >= 0 && colon < at) return [colon + 1, at];
  // A list may have been split at a separator inside a password. This is the second half of that
  // address.
  if (at > 0 && !text.slice(0, at).includes("//")) return [0, at];
  // This is the first half, if what follows the colon is not a port.
  const isFirstHalf =
    at < 0 &&
    /^[^:[]*:\/\/[^/[]+$/.test(text.slice(0, Math.max(colon, 0))) &&
    !/^:\d*(?:[,/?#]|$)/.test(text.slice(colon));
  return isFirstHalf ? [colon + 1, text.length] : undefined;
}

/** The range of the text in which there may be a password, or a user name that has none. */
function credentialsIn(text: string): Range | undefined {
  const password = passwordIn(text);
  const slashes = text.search(LONE_USER);
  if (slashes < 0) return password;
  const end = text.endsWith("…") ? text.length - 1 : text.lastIndexOf("@");
  return [Math.min(slashes + 2, password?.[0] ?? end), end];
}

/**
 * Hides the credentials, and everything after the first key that names a secret. The text may not be a
 * URL, and may be cut short.
 */
export function maskPassword(text: string): string {
  const key = SECRET_KEY.exec(text);
  const secretStart = key ? key.index + key[0].length : Infinity;
  const [start, end] = credentialsIn(text) ?? [Infinity, Infinity];
  const tail = key ? REDACTED : "";
  // An `@` in a key's value, or a key in a password, makes the two overlap.
  if (end >= secretStart) return text.slice(0, Math.min(start, secretStart)) + tail;
  return text.slice(0, start) + REDACTED + text.slice(end, secretStart) + tail;
}
