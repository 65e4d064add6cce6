import type { Reason } from "../arguments/reasons.js";
import { pastSafeRange } from "./number/safe-range.js";

const NOT_JSON: Reason = { code: "type", expected: "valid JSON" };

const ROUNDED = /* @__PURE__ */ pastSafeRange(
  "a whole number in it would be rounded; put its digits in quotes",
);

/** Whether valid JSON has a whole number that `JSON.parse` would round. */
function losesDigits(text: string): boolean {
  if (!/\d{16}/.test(text)) return false;
  // Once the escapes are removed, the pieces between quotes are alternately outside and inside a
  // string.
  const pieces = text.replace(/\\./g, "").split('"');
  return pieces.some(
    (piece, index) =>
      index % 2 === 0 &&
      piece
        .split(/[^\d.eE+-]/)
        .some((number) => /^-?\d{16,}$/.test(number) && `${+number}` !== number),
  );
}

/**
 * Parses JSON, and returns the value in a list. The `SyntaxError` quotes the text, so its message
 * is not used.
 */
export function readJson(text: string): [value: unknown] | Reason {
  try {
    const value: unknown = JSON.parse(text);
    return losesDigits(text) ? ROUNDED : [value];
  } catch (error) {
    return { ...NOT_JSON, thrown: [error] };
  }
}
