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

export interface Parser<T, Settings> extends Partial<Def> {
  id: string;
  name: string;
  /** Whether the value is of the result's type, which the options may change. */
  is: (value: unknown, settings: Settings) => boolean;
  /** Throws for a mistake in the options of reading, and gives what `read` and `take` need. */
  readSettings?: (options: Options) => Settings;
  /** Set if more than white space is to be removed from the ends of the text. */
  trim?: (text: string) => string;
  /** Reads text that is trimmed, not blank, and within the limit. */
  read: (text: string, settings: Settings, place: Place) => T | Reason;
  /**
   * Takes a value that is neither text nor missing. By default, one that passes `is`.
   * `isResult` is set for a schema's `is`, where a number is in the unit of the result.
   */
  take?: (value: unknown, settings: Settings, isResult: boolean) => T | Reason;
  /** Why a value is rejected under `strict`, where its type's name would not tell. */
  explainStrict?: (value: unknown) => Reason | undefined;
  constrain?: Constrain<T>;
  maxText?: number;
}

/** The value with its surrounding white space dropped, or `undefined` where it is missing. */
export function trimmed(value: unknown): unknown {
  return typeof value === "string" ? value.trim() || undefined : (value ?? undefined);
}

/** For `parseString`, where "… is not a string" would be false. */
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

/** The parse function of a type whose values are primitives or instances of a class. */
export function createParse<T, Settings = undefined>(parser: Parser<T, Settings>): never {
  const { id, is, trim, read, constrain, maxText = Infinity } = parser;
  const {
    take = (value: unknown, settings: Settings): T | Reason =>
      is(value, settings) ? (value as T) : WRONG_TYPE,
  } = parser;

  /** For a value that was not read as text, though it may look like text that would be. */
  const unread = (node: Node): Reason =>
    lookalike((shown, value) =>
      id === "string"
        ? typeof value === "object"
        : !isReason(read(shown, node.settings as Settings, node)),
    );

  const attempt: Attempt = (node, value, scope) => {
    const input = trimmed(trim && typeof value === "string" ? trim(value) : value);
    if (input === undefined) {
      return fail(node, value, scope, id === "string" && value != null ? BLANK_TEXT : MISSING);
    }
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
      return fail(node, value, scope, isUnread ? unread(node) : blameEncoding(result, input));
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
