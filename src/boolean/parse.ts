import { type Reason, WRONG_TYPE } from "../lib/arguments/reasons.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { getOption, type Options } from "../lib/arguments/options/read.js";
import { MAX_TEXT } from "../lib/limits.js";
import { createParse } from "../lib/text/create-parse.js";
import { foldCase } from "../lib/text/fold.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { BooleanTextOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { isString } from "../string/is.js";
import { isBoolean } from "./is.js";

const TRUE_WORDS = ["true", "yes", "on", "y", "t", "1"];
const FALSE_WORDS = ["false", "no", "off", "n", "f", "0"];

function wordsOption(options: Options, key: string): string[] | undefined {
  const words = getOption(options, key);
  if (words == null) return;
  return Array.isArray(words) && words.every(isString)
    ? words.map(foldCase)
    : usageError(key, "an array of strings");
}

interface Words {
  readonly trueWords: string[];
  readonly ownFalseWords: string[] | undefined;
}

function readWords(options: Options): Words {
  const trueWords = wordsOption(options, "trueWords");
  const ownFalseWords = wordsOption(options, "falseWords");
  if (ownFalseWords?.some((word) => trueWords?.includes(word))) {
    usageError("falseWords", "different from trueWords");
  }
  return { trueWords: trueWords ?? TRUE_WORDS, ownFalseWords };
}

function read(text: string, { trueWords, ownFalseWords }: Words): boolean | Reason {
  const word = foldCase(text);
  // A word of the user's wins over a built-in word for the opposite.
  if (ownFalseWords?.includes(word)) return false;
  if (trueWords.includes(word)) return true;
  const falseWords = ownFalseWords ?? FALSE_WORDS;
  if (falseWords.includes(word)) return false;
  return { code: "type", cause: `write one of ${[...trueWords, ...falseWords].join(", ")}` };
}

/**
 * Reads a boolean from a word such as `"yes"`, `"off"` or `"T"`, in any letter case, or throws. It
 * also accepts a boolean, `1` and `0`.
 *
 * @example
 * parseBoolean("Off"); // false
 * parseBoolean("ja", { trueWords: ["ja"], falseWords: ["nein"] }); // true
 */
export const parseBoolean: Ensure<boolean, BooleanTextOptions, None, boolean | string> =
  /* @__PURE__ */ createParse({
    id: "boolean",
    name: "a boolean",
    is: isBoolean,
    read,
    take: (value: unknown): boolean | Reason =>
      isBoolean(value) || value === 1 || value === 0 ? !!value : WRONG_TYPE,
    readSettings: readWords,
    maxText: MAX_TEXT,
  });

export default parseBoolean;
