import { isFunction } from "../function/is.js";
import { callsUser, labelOf, defOf } from "../lib/arguments/guard-def.js";
import { isEnsure } from "../lib/arguments/protocol.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { isOptions, getOption } from "../lib/arguments/options/read.js";
import { passesGuard, createSafeGuard } from "../lib/arguments/user-code.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { hasOutputType } from "../lib/engine/output-type.js";
import { skipsUserCode } from "../lib/engine/scope.js";
import { formatIssue } from "../lib/issues/report-paths.js";
import { MAX_DEPTH } from "../lib/limits.js";
import { toShortString } from "../lib/to-short-string.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Test } from "../lib/types/guard.js";
import type { Matched, MatchedOptions, Pattern, UserType } from "../lib/types/pattern.js";
import type { None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import { isPlainFunction } from "../plain-function/is.js";
import { isPlainObject } from "../plain-object/is.js";
import { isRegExp } from "../reg-exp/is.js";
import { ensureString } from "../string/ensure.js";
import { arrayOf } from "./array-of.js";
import { oneOf } from "./one-of.js";
import { createSchema } from "./private/create-schema.js";
import { guardDef } from "./private/guard-def.js";
import { constructorSchema } from "./private/match/constructors.js";
import { type Vocabulary, type Word, wordsOf, wordsDef } from "./private/match/words.js";
import { shape } from "./shape.js";

function toWord(type: unknown, name: string): Word {
  if (isEnsure(type)) {
    const node = nodeOf(type, name);
    return { guard: createSafeGuard((value) => hasOutputType(node, value)), node };
  }
  const guard = isOptions(type) ? type.is : type;
  return typeof guard === "function"
    ? { guard: guard as Test }
    : usageError(`types.${toShortString(name)}`, "a guard, a schema, or what defineType gives");
}

function guardSchema(guard: Test): AnyEnsure {
  const name = guard.name ? `taken by ${toShortString(guard.name)}` : (labelOf(guard) ?? "valid");
  const id = guard === isFunction || guard === isPlainFunction ? "function" : "custom";
  const def = guardDef(
    id,
    name,
    (value, scope) => (callsUser(guard) && skipsUserCode(scope)) || passesGuard(guard, value),
  );
  return createSchema({ ...def, mask: defOf(guard)?.mask, callback: guard });
}

function toVocabulary(options: unknown): Vocabulary {
  const types = (isOptions(options) && getOption(options, "types")) || {};
  if (!isOptions(types)) usageError("types", "an object");
  return new Map(
    Object.entries(types).map(([name, type]) => [wordsOf(name).join("-"), toWord(type, name)]),
  );
}

function toSchema(pattern: unknown, vocabulary: Vocabulary, path: (string | number)[]): AnyEnsure {
  const malformed = (reason: string): never => {
    throw new TypeError(formatIssue({ code: "custom", path, message: reason }, "pattern"));
  };
  if (path.length > MAX_DEPTH)
    malformed(`a pattern cannot contain itself, or nest deeper than ${MAX_DEPTH}; use lazy`);
  if (typeof pattern === "string") {
    return createSchema(wordsDef(pattern, vocabulary));
  }
  if (typeof pattern === "function") {
    if (isEnsure(pattern)) return pattern as unknown as AnyEnsure;
    return constructorSchema(pattern) ?? guardSchema(pattern as Test);
  }
  if (pattern === null || ["number", "boolean", "bigint"].includes(typeof pattern))
    return oneOf([pattern]);
  if (isRegExp(pattern)) return ensureString.with({ pattern });
  if (Array.isArray(pattern)) {
    if (pattern.length !== 1)
      malformed(
        `an array pattern holds one pattern, for its items, and this holds ${pattern.length}`,
      );
    return arrayOf(toSchema(pattern[0], vocabulary, [...path, 0]));
  }
  if (!isPlainObject(pattern)) return malformed(`${toShortString(pattern)} is not a pattern`);
  if (Object.getOwnPropertySymbols({ ...pattern }).length)
    malformed("a key must be a string, not a symbol");
  const fields = Object.entries(pattern).map(([key, field]) => [
    key,
    toSchema(field, vocabulary, [...path, key]),
  ]);
  return shape(Object.fromEntries(fields));
}

/**
 * Makes a strict schema from a shorthand pattern. A pattern is a constructor, a regular expression,
 * `[pattern]`, `{ key: pattern }`, a literal, a schema, a guard, or words such as `"non-empty
 * array"`.
 *
 * @example
 * match({ id: "positive integer", tags: [String] }).is({ id: 1, tags: ["a"] }); // true
 * match("string | nil")(5); // throws "5 is not string | nil"
 */
export function match<const P extends Pattern, Types extends Record<string, UserType> = None>(
  pattern: P,
  options?: { types?: Types | undefined },
): Schema<Matched<P, Types>, MatchedOptions<P>, None, boolean, Matched<P, Types>> {
  const node = nodeOf(toSchema(pattern, toVocabulary(options), []), "pattern");
  return createSchema(node.def, { ...node.options, strict: true });
}

export default match;
