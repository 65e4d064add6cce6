import type { IssueCode } from "../types/issue.js";
import type { RuleName } from "../types/messages.js";
import type { Phrases } from "./describe.js";

/** Why a value is refused. Most are constants, so a refusal that a union drops costs no text. */
export interface Reason {
  readonly code: IssueCode;
  /** The key in `messages`, where that is not the code. A constraint's is its option. */
  readonly rule?: RuleName;
  /** Where it is not the value of the rule's option. */
  readonly bound?: unknown;
  /** Completes "… is not", in place of the type's name. A function gets the bound as text. */
  readonly expected?: string | ((bound: string) => string);
  /** Follows the sentence, and never quotes the value. A function gets the value as it is shown. */
  readonly cause?: string | ((shown: string, value: unknown) => string | false | undefined);
  /** Gives the phrases that the standard wording has in place of those above, if any. */
  readonly reword?: (shown: string, value: unknown) => Partial<Phrases> | false | undefined;
  /** What a user's function threw, in place of the sentence. */
  readonly message?: string;
  /** Ends the whole of a recursive schema's work. */
  readonly halts?: true;
  /** The value is a key, which no option names or hides. */
  readonly ofKey?: true;
}

export const MISSING: Reason = { code: "missing" };
export const WRONG_TYPE: Reason = { code: "type" };
export const UNREADABLE: Reason = { code: "type", expected: "readable" };
export const UNREADABLE_KEY: Reason = { code: "type", expected: "readable", ofKey: true };
export const UNKNOWN_KEY: Reason = {
  code: "unknown-key",
  rule: "unknownKey",
  expected: "an allowed key",
  ofKey: true,
};
export const TOO_MANY_ITEMS: Reason = {
  code: "limit",
  expected: "within the limit of 10000000 items",
  cause: "maxLength moves the limit",
};
export const TOO_DEEP: Reason = {
  code: "limit",
  expected: "within the nesting limit of 500",
  halts: true,
};

export function tooLong(limit: number): Reason {
  return { code: "limit", expected: `within the limit of ${limit} characters` };
}

/** A wrong type, where "5 is not a number" would read as false if `looksRight` holds. */
export function lookalike(looksRight: (shown: string, value: unknown) => boolean): Reason {
  return {
    code: "type",
    cause: (shown, value) =>
      looksRight(shown, value) && `it is ${typeof value === "object" ? "an" : "a"} ${typeof value}`,
  };
}

/**
 * What keeps "… is not a or b" from reading as false, from the reasons that a and b have each found. Their
 * other causes would speak of one alternative alone.
 */
export function causesOfAny(reasons: readonly Reason[]): Pick<Reason, "cause" | "reword"> {
  return {
    cause: (shown, value) =>
      reasons
        .map(({ code, cause }) =>
          typeof cause === "function" ? cause(shown, value) : code === "missing" && cause,
        )
        .find(Boolean),
    reword: (shown, value) => reasons.map(({ reword }) => reword?.(shown, value)).find(Boolean),
  };
}
