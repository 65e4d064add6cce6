import type { IssueCode } from "../types/issue.js";
import type { RuleName } from "../types/messages.js";
import { hasOwn } from "../values/properties.js";
import type { Phrases } from "./describe.js";

/**
 * Why a value is rejected. Most reasons are constants, and no message is built until one is needed.
 */
export interface Reason {
  readonly code: IssueCode;
  /**
   * The key in `messages`, if it differs from `code`. For a constraint, it is the option's name.
   */
  readonly rule?: RuleName;
  /** The bound to show, if it is not the value of the option that `rule` names. */
  readonly bound?: unknown;
  /**
   * Completes "… is not", in place of the type's name. A function gets the bound as text, and
   * whether the message has the standard wording.
   */
  readonly expected?: string | ((bound: string, isStandard: boolean) => string);
  /**
   * Text to add after the sentence. It never quotes the value. A function gets the value's text.
   */
  readonly cause?: string | ((shown: string, value: unknown) => string | false | undefined);
  /**
   * Returns the phrases that the standard wording uses in place of `expected` and `cause`, if any.
   */
  readonly reword?: (shown: string, value: unknown) => Partial<Phrases> | false | undefined;
  /** The message that a user's function has thrown. It replaces our sentence. */
  readonly message?: string;
  /** What was thrown, which becomes the issue's `cause`. It is in a list, since it may be `undefined`. */
  readonly thrown?: readonly [error: unknown] | undefined;
  /** Set for the nesting limit, which stops all the work of a recursive schema. */
  readonly halts?: true;
  /** Set if the rejected value is a key. `name` and `redact` do not apply to it. */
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

/** A key is never redacted, so an `ofKey` that someone has put on `Object.prototype` must not count. */
export function isOfKey(reason: Reason): boolean {
  return !!reason.ofKey && hasOwn(reason, "ofKey");
}

/** A wrong type, with a cause to add after the sentence. */
export function because(cause: string): Reason {
  return { code: "type", cause };
}

export function tooLong(limit: number): Reason {
  return { code: "limit", expected: `within the limit of ${limit} characters` };
}

/**
 * A wrong type that adds "it is a string" if `looksRight` holds, because "5 is not a number" alone
 * reads as false.
 */
export function lookalike(looksRight: (shown: string, value: unknown) => boolean): Reason {
  return {
    code: "type",
    cause: (shown, value) =>
      looksRight(shown, value) && `it is ${typeof value === "object" ? "an" : "a"} ${typeof value}`,
  };
}

/**
 * Combines the reasons of several alternatives, for a message such as "5 is not a number or a
 * date". It keeps only the causes that stop that sentence from reading as false. Any other cause is
 * about one alternative alone.
 */
export function causesOfAny(
  reasons: readonly Reason[],
): Required<Pick<Reason, "cause" | "reword">> {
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
