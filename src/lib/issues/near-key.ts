/* Finds the field that an unknown key was meant to be. */
import { toShortString } from "../to-short-string.js";

/** No field's name is this long, and the limit bounds the time for any key. */
const MAX_KEY_LENGTH = 100;

/** A key as `looseKeys` compares it. White space includes the byte-order mark. */
export function loosen(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}

/** Whether two words differ by one letter that is added, dropped or changed, or by two that are swapped. */
function isSlip(first: string, second: string): boolean {
  // In a shorter word, that makes another word.
  if (Math.max(first.length, second.length) < 3) return false;
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const endsAlike = (skip: number, otherSkip: number): boolean =>
    first.slice(at + skip) === second.slice(at + otherSkip);
  const isSwap = first[at] === second[at + 1] && first[at + 1] === second[at] && endsAlike(2, 2);
  return isSwap || endsAlike(1, 0) || endsAlike(0, 1) || endsAlike(1, 1);
}

/** The cause for an unknown key, where exactly one of the allowed keys is close to it. */
export function suggestKey(key: string, allowed: readonly string[]): string | undefined {
  if (key.length > MAX_KEY_LENGTH) return;
  const spelling = loosen(key);
  const alike = allowed.filter((each) => loosen(each) === spelling);
  const near = alike.length ? alike : allowed.filter((each) => isSlip(spelling, loosen(each)));
  return near.length === 1 ? `did you mean ${toShortString(near[0])}?` : undefined;
}
