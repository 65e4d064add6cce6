/*
 * The factory of the parse functions. It trims the text, treats blank text as missing, and applies
 * `strict` and the constraints. Each parser supplies only the reading.
 */
import type { Constrain } from "../arguments/constraints/constrain.js";
import { isReason } from "../arguments/is-reason.js";
import { type Reason, lookalike, MISSING, tooLong, WRONG_TYPE } from "../arguments/reasons.js";
import type { Options } from "../arguments/options/read.js";
import { STANDARD_WORDING } from "../arguments/standard-wording.js";
import { ensureOf } from "../engine/call.js";
import { fail } from "../engine/fail.js";
import { constrained } from "../engine/leaf.js";
import type { Attempt, Node, Def } from "../engine/node.js";
import { childScope, checksOutputType, type Scope, refusesText } from "../engine/scope.js";
import { createNode } from "../engine/create-node.js";
import { OptionFlag } from "../engine/option-flags.js";
import { blameEncoding } from "./encoding.js";

/** Where text was written: the `locale` and `timeZone` of the parser, or of a schema around it. */
export interface Place {
  readonly locale: unknown;
  readonly timeZone: unknown;
  /** Set inside `fromJson`, where a program has written the text. */
  readonly isJson?: true;
}

/** What a parser supplies. `Settings` are its options, once they have been checked. */
export interface Parser<T, Settings> extends Partial<Def> {
  id: string;
  name: string;
  /** Whether the value is of the result's type, which the options may change. */
  is: (value: unknown, settings: Settings) => boolean;
  /**
   * Checks the options, and returns what `read` and `take` need of them. It throws a usage error
   * for a bad one.
   */
  readSettings?: (options: Options) => Settings;
  /** Set if more than white space is to be removed from the ends of the text. */
  trim?: (text: string) => string;
  /** Reads text that is trimmed, not blank, and within the limit. */
  read: (text: string, settings: Settings, place: Place) => T | Reason;
  /**
   * Converts a value that is neither text nor missing. By default, it accepts a value that passes
   * `is`. `isResult` is set when a schema's `is` asks, so a number is already in the unit of the
   * result.
   */
  take?: (value: unknown, settings: Settings, isResult: boolean) => T | Reason;
  /** The reason for a value that `strict` rejects, if there is more to say than "wrong type". */
  explainStrict?: (value: unknown) => Reason | undefined;
  /** The reason for blank text, if there is more to say than that it is missing. */
  whenBlank?: Reason;
  /** The reason for a value of the wrong type that was not read as text. */
  whenUnread?: Reason | undefined;
  constrain?: Constrain<T>;
  /** The greatest length of text that is read. */
  maxText?: number;
}

/** Trims text. Returns `undefined` for blank text, `null` and `undefined`. */
export function trimmed(value: unknown): unknown {
  return typeof value === "string" ? value.trim() || undefined : (value ?? undefined);
}

/** The reason for blank text where text is wanted, since "… is not a string" would be false. */
export const BLANK_TEXT: Reason = {
  code: "missing",
  cause: "it is blank",
  reword: () => ({ unnamed: (shown) => `${shown} is not filled in` }),
};

const UNTRIMMED: Reason = { code: "type", expected: "trimmed" };

function placeOf(node: Node, outer: Scope): Place {
  const scope = node.flags & OptionFlag.Inherited ? childScope(node, outer, 0) : outer;
  return node.def.isJson ? { ...scope, isJson: true } : scope;
}

/** Makes the parse function of a type. Its values must be primitives or instances of a class. */
export function createParse<T, Settings = undefined>(parser: Parser<T, Settings>): never {
  const { is, trim, read, constrain, whenBlank = MISSING, maxText = Infinity } = parser;
  const {
    take = (value: unknown, settings: Settings): T | Reason =>
      is(value, settings) ? (value as T) : WRONG_TYPE,
  } = parser;

  /** Names the type of a rejected value whose text would have been accepted, such as `[5]`. */
  const reasonOfUnread = (node: Node): Reason =>
    parser.whenUnread ??
    lookalike((shown) => !isReason(read(shown, node.settings as Settings, node)));

  const attempt: Attempt = (node, value, scope) => {
    const input = trimmed(trim && typeof value === "string" ? trim(value) : value);
    if (input === undefined) return fail(node, value, scope, value == null ? MISSING : whenBlank);
    const settings = node.settings as Settings;
    let result: T | Reason;
    const isOfType = is(input, settings);
    if (isOfType && input !== value && checksOutputType(scope)) {
      result = UNTRIMMED;
    } else if (!isOfType && refusesText(node, scope)) {
      result = parser.explainStrict?.(input) ?? WRONG_TYPE;
    } else if (typeof input !== "string") {
      result = take(input, settings, checksOutputType(scope));
    } else if (input.length > maxText) {
      result = tooLong(maxText);
    } else {
      result = read(input, settings, placeOf(node, scope));
    }
    if (isReason(result)) {
      const isUnread =
        result === WRONG_TYPE && (typeof input !== "string" || refusesText(node, scope));
      return fail(
        node,
        value,
        scope,
        isUnread ? reasonOfUnread(node) : blameEncoding(result, input),
      );
    }
    if (!isOfType) scope.run.conversions++;
    return constrained(node, value, result, scope, constrain);
  };

  const readSettings = (options: Options): unknown => {
    const settings = parser.readSettings?.(options);
    constrain?.(null, options);
    return settings;
  };

  return ensureOf(
    createNode({
      ...parser,
      kind: "parser",
      wording: STANDARD_WORDING,
      attempt,
      readSettings,
    }),
  );
}
