import { TYPE_GUARDS } from "../../../inspect/private/guards.js";
import { lookalike } from "../../../lib/arguments/reasons.js";
import { passesGuard, createSafeGuard } from "../../../lib/arguments/user-code.js";
import { nodeOf } from "../../../lib/contents/foreign.js";
import type { Node, Def } from "../../../lib/engine/node.js";
import { skipsUserCode } from "../../../lib/engine/scope.js";
import { toShortString } from "../../../lib/to-short-string.js";
import type { Test } from "../../../lib/types/guard.js";
import { ensureUrl } from "../../../url/ensure.js";
import { guardDef } from "../guard-def.js";
import { PREDICATES } from "./predicates.js";

/**
 * What a word of a pattern stands for. A word for a schema keeps its node, so that `redact`
 * applies.
 */
export interface Word {
  readonly guard: Test;
  readonly node?: Node;
  /** Set for a built-in word. */
  readonly name?: string;
}

/** The words that the user has defined. */
export type Vocabulary = ReadonlyMap<string, Word>;

type Term = readonly [word: Word, negated: boolean];

/** "not" and "non" may be joined to the next word with a hyphen, as in "non-empty". */
const NEGATIONS = ["!", "not", "non"];

const FUNCTION_WORDS = ["function", "plain-function", "async-function", "generator-function"];

/** No built-in name has more words than this. */
const MAX_NAME_WORDS = 3;

function malformed(pattern: string, reason: string): never {
  throw new TypeError(`pattern ${toShortString(pattern)} is malformed: ${reason}`);
}

/**
 * Splits text at spaces and hyphens, so that "natural number" and "natural-number" are the same.
 */
export function wordsOf(text: string): string[] {
  // A hyphen that is not between two words stays, and is then reported as an unknown word.
  return text.replace(/(?<=[^\s!-])-(?=[^\s!-])/g, " ").match(/[!-]|[^\s!-]+/g) ?? [];
}

function lookUp(name: string, vocabulary: Vocabulary): Word | undefined {
  if (vocabulary.has(name)) return vocabulary.get(name);
  // The node of `ensureUrl` masks a password in rejected text.
  if (name === "url") return { name, guard: TYPE_GUARDS.url, node: nodeOf(ensureUrl, name) };
  if (Object.hasOwn(TYPE_GUARDS, name))
    return { name, guard: TYPE_GUARDS[name as keyof typeof TYPE_GUARDS] };
  if (Object.hasOwn(PREDICATES, name)) return { name, guard: PREDICATES[name]! };
  return name === "any" ? { name, guard: (): boolean => true } : undefined;
}

/** Reads one alternative of a pattern, between two "|". A value must satisfy all its terms. */
function readPhrase(
  phrase: string,
  pattern: string,
  vocabulary: Vocabulary,
  longest: number,
): Term[] {
  const words = wordsOf(phrase);
  if (!words.length)
    malformed(
      pattern,
      pattern.includes("|") ? 'nothing stands on one side of a "|"' : "it has no word",
    );
  const terms: Term[] = [];
  let negated = false;
  for (let index = 0; index < words.length;) {
    // The longest name wins, so that "array like" is not read as "array" and an unknown word.
    let count = Math.min(longest, words.length - index) + 1;
    let found: Word | undefined;
    while (!found && --count)
      found = lookUp(words.slice(index, index + count).join("-"), vocabulary);
    if (found) {
      terms.push([found, negated]);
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
  return terms;
}

/** The def for a pattern of words, such as `"non-empty array | nil"`. */
export function wordsDef(pattern: string, vocabulary: Vocabulary): Def {
  const longest = Math.max(
    MAX_NAME_WORDS,
    ...[...vocabulary.keys()].map((name) => wordsOf(name).length),
  );
  const phrases = pattern
    .split("|")
    .map((phrase) => readPhrase(phrase, pattern, vocabulary, longest));
  const test = (value: unknown): boolean =>
    phrases.some((terms) =>
      terms.every(([{ guard }, negated]) => passesGuard(guard, value) !== negated),
    );
  const terms = phrases.flat();
  const isBuiltIn = terms.every(([{ name }]) => name);
  const isMethod = terms.some(
    ([{ name = "" }, negated]) => !negated && FUNCTION_WORDS.includes(name),
  );
  const isAny =
    isBuiltIn &&
    phrases.some((each) => each.every(([{ name }, negated]) => name === "any" && !negated));
  const otherId = isAny ? "anything" : "custom";
  const reason = lookalike(
    (shown) => isBuiltIn && /\d/.test(shown) && !Number.isNaN(+shown) && test(+shown),
  );
  return {
    ...guardDef(
      isMethod ? "function" : otherId,
      toShortString(pattern),
      (value, scope) => (!isBuiltIn && skipsUserCode(scope)) || test(value),
      reason,
    ),
    children: () => terms.flatMap(([{ node }]) => node ?? []),
    callback: createSafeGuard(test),
  };
}
