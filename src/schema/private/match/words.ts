import { TYPE_GUARDS } from "../../../inspect/private/guards.js";
import { holds } from "../../../lib/guards.js";
import { toShortString } from "../../../lib/to-short-string.js";
import type { Test } from "../../../lib/types/guard.js";
import { PREDICATES } from "./predicates.js";

/** The user's own words. */
export type Vocabulary = ReadonlyMap<string, Test>;

/** "not" and "non" may be joined to their name with a hyphen, as in "non-empty". */
const NEGATIONS = ["!", "not", "non"];

/** No built-in name has more words than this. */
const MAX_NAME_WORDS = 3;

function malformed(pattern: string, fault: string): never {
  throw new TypeError(`pattern ${toShortString(pattern)} is malformed: ${fault}`);
}

/** A name's words, however they are joined: "natural number" is "natural-number". */
export function wordsOf(text: string): string[] {
  // A hyphen that joins nothing is a word of its own, and so an unknown one.
  return text.replace(/(?<=[^\s!-])-(?=[^\s!-])/g, " ").match(/[!-]|[^\s!-]+/g) ?? [];
}

function lookUp(name: string, vocabulary: Vocabulary): Test | undefined {
  if (vocabulary.has(name)) return vocabulary.get(name);
  if (Object.hasOwn(TYPE_GUARDS, name)) return TYPE_GUARDS[name as keyof typeof TYPE_GUARDS];
  if (Object.hasOwn(PREDICATES, name)) return PREDICATES[name];
  return name === "any" ? (): boolean => true : undefined;
}

/** The tests that the words between two bars name, all of which must hold. */
function readPhrase(
  phrase: string,
  pattern: string,
  vocabulary: Vocabulary,
  longest: number,
): Test[] {
  const words = wordsOf(phrase);
  if (!words.length)
    malformed(
      pattern,
      pattern.includes("|") ? 'nothing stands on one side of a "|"' : "it has no word",
    );
  const tests: Test[] = [];
  let negated = false;
  for (let index = 0; index < words.length;) {
    // The longest name wins, so that "array like" is not "array" and then an unknown word.
    let count = Math.min(longest, words.length - index) + 1;
    let found: Test | undefined;
    while (!found && --count)
      found = lookUp(words.slice(index, index + count).join("-"), vocabulary);
    const test = found;
    if (test) {
      tests.push(negated ? (value): boolean => !holds(test, value) : test);
      negated = false;
      index += count;
    } else if (!NEGATIONS.includes(words[index]!)) {
      malformed(pattern, `the word "${toShortString(words[index])}" is unknown`);
    } else if (++index === words.length) {
      malformed(pattern, `nothing follows "${words[index - 1]}"`);
    } else {
      negated = !negated;
    }
  }
  return tests;
}

/** The test for words such as `"non-empty array | nil"`. */
export function readWords(pattern: string, vocabulary: Vocabulary): Test {
  const longest = Math.max(
    MAX_NAME_WORDS,
    ...[...vocabulary.keys()].map((name) => wordsOf(name).length),
  );
  const phrases = pattern
    .split("|")
    .map((phrase) => readPhrase(phrase, pattern, vocabulary, longest));
  return (value) => phrases.some((tests) => tests.every((test) => holds(test, value)));
}
