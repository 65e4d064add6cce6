import { type Reason, MISSING, tooLong, WRONG_TYPE } from "../lib/arguments/reasons.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt, Def } from "../lib/engine/node.js";
import { hasDefault } from "../lib/engine/queries.js";
import { refusesText } from "../lib/engine/scope.js";
import { MAX_TEXT } from "../lib/limits.js";
import { trimmed } from "../lib/text/create-parse.js";
import { blameEncoding } from "../lib/text/encoding.js";
import { foldCase } from "../lib/text/fold.js";
import type { None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { lookalikeOfMember, membersOf, nameOfMembers } from "./private/members.js";

const SEVERAL: Reason = {
  code: "ambiguous",
  cause: "two members differ only by letter case; write it as one of them is",
};

function isSpelled(value: unknown): value is string | number | bigint | boolean {
  return /^(?:string|number|bigint|boolean)$/.test(typeof value);
}

function parserDef(literals: ReadonlySet<unknown>, named?: number): Def {
  const spellings = new Map<string, unknown[]>();
  for (const member of [...literals].filter(isSpelled)) {
    const word = foldCase(String(member));
    spellings.set(word, [...(spellings.get(word) ?? []), member]);
  }
  const unconverted = lookalikeOfMember(literals);
  const attempt: Attempt = (node, value, scope) => {
    if (literals.has(value) && (value != null || !hasDefault(node))) return value;
    const input = trimmed(value);
    if (input === undefined) return fail(node, value, scope, MISSING);
    if (refusesText(node, scope) || !isSpelled(input) || typeof input === "bigint")
      return fail(node, value, scope, unconverted);
    scope.run.conversions++;
    const text = String(input);
    if (literals.has(text)) return text;
    if (text.length > MAX_TEXT) return fail(node, value, scope, tooLong(MAX_TEXT));
    const alike = spellings.get(foldCase(text)) ?? [];
    const members = alike.length > 1 ? alike.filter((member) => String(member) === text) : alike;
    return members.length === 1
      ? members[0]
      : fail(node, value, scope, alike.length ? SEVERAL : blameEncoding(WRONG_TYPE, text));
  };
  const name = nameOfMembers(literals, named);
  return {
    kind: "parser",
    id: "one-of",
    name,
    attempt,
    literals,
    withLiterals: (others) => parserDef(others, Infinity),
  };
}

/**
 * Makes a schema that reads one of the listed values from text. It trims the text and ignores
 * letter case, and blank text counts as missing.
 *
 * @example
 * parseOneOf(["dev", "prod"])(" PROD "); // "prod"
 * parseOneOf([10, 50])("50"); // 50
 */
export function parseOneOf<const T>(
  values: readonly T[] | ReadonlySet<T>,
): Schema<T, None, None, boolean, T | string, boolean, T>;
export function parseOneOf<const Enum extends object>(
  members: Enum,
): Schema<
  Enum[keyof Enum],
  None,
  None,
  boolean,
  Enum[keyof Enum] | string,
  boolean,
  Enum[keyof Enum]
>;
export function parseOneOf(source: object): never {
  return createSchema(parserDef(membersOf(source)));
}

export default parseOneOf;
