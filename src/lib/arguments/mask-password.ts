import { REDACTED } from "./describe.js";

/** Hides what may be a password in text that may be no URL, and may be cut short. */
export function maskPassword(shown: string): string {
  const text = shown.replace(/((?:password|passwd|pwd)=)[^&;]*/gi, `$1${REDACTED}`);
  // In these, what stands between the colon and the `@` is a person's name.
  if (/^(?:mailto|acct|xmpp|sips?):[^:]*$/i.test(text)) return text;
  const colon = text.search(/:(?!\/\/)/);
  const at = text.lastIndexOf("@");
  if (colon >= 0 && shown.endsWith("…")) return `${text.slice(0, colon + 1)}${REDACTED}…`;
  if (colon >= 0 && colon < at) return text.slice(0, colon + 1) + REDACTED + text.slice(at);
  // The two halves of an address that a separator in its password has split.
  if (at > 0 && !text.slice(0, at).includes("//")) return REDACTED + text.slice(at);
  const isCut =
    at < 0 &&
    /^[^:[]*:\/\/[^/[]+$/.test(text.slice(0, Math.max(colon, 0))) &&
    !/^:\d*(?:[,/?#]|$)/.test(text.slice(colon));
  return isCut ? text.slice(0, colon + 1) + REDACTED : text;
}
