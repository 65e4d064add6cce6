import type { Key } from "../arguments/describe.js";
import { callUser } from "../arguments/users-guards.js";
import { mapAt } from "../values/maps.js";
import type { Scope } from "./scope.js";

/** What a value was made of, and by what. Each try makes a new object, which is the same value. */
export type Origin = readonly [input: unknown, maker: unknown];

/** The iterators that have been drawn from: see `contents/sources.ts`. */
export interface Sources {
  /** A value as it was before anything was drawn from it. */
  rewind(value: unknown): unknown;
  release(failed: boolean): void;
}

interface Call {
  input: readonly unknown[];
  outcome: unknown;
}

/**
 * A union tries a value more than once, and what cannot be done twice is kept here. It lives as
 * long as the outermost union.
 */
export class Retry {
  /** Where the value in hand was found: `visit` keeps them true. */
  holder: unknown = undefined;
  key: Key | undefined = undefined;
  /** The calls of users' functions: by function, then by place. */
  private calls: Map<unknown, unknown> | undefined = undefined;
  sources: Sources | undefined = undefined;

  /** A value as it was before any member drew from it. */
  rewind(value: unknown): unknown {
    return this.sources ? this.sources.rewind(value) : value;
  }

  /**
   * Runs an action once for each owner and input, in the place of the value in hand. Equal values
   * in two places are two values: a rule may count them.
   */
  once<T>(owner: unknown, input: readonly unknown[], action: () => T): T {
    const { holder, key } = this;
    // Many objects have one name, and one array has many indexes.
    const [few, many] = typeof key === "number" ? [holder, key] : [key, holder];
    const places = mapAt<Call[]>(mapAt((this.calls ??= new Map()), owner), few);
    const calls = places.get(many) ?? [];
    let call = calls.find((each) => input.every((item, at) => Object.is(item, each.input[at])));
    if (!call) places.set(many, [...calls, (call = { input, outcome: action() })]);
    return call.outcome as T;
  }

  /** `callUser`, once for each value. */
  callOnce<T>(
    action: (value: never) => T,
    value: unknown,
    onThrow: (error: unknown) => T,
    scope: Scope,
    origin?: Origin,
  ): T {
    const isMade = origin && Object(value) === value && value !== origin[0];
    const input = isMade ? [...origin, scope.locale, scope.timeZone] : [value];
    const [result, threw] = this.once(action, input, () =>
      callUser<[unknown, boolean]>(
        (each) => [action(each), false],
        value,
        (error) => [error, true],
      ),
    );
    return threw ? onThrow(result) : (result as T);
  }
}
