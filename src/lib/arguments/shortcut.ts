/*
 * The fast path of a leaf's `ensure`, for the most common calls. It gives the same results as
 * `create-leaf.ts`, and is short enough for V8 to inline it for each argument that a function
 * checks.
 */
import type { Shortcut } from "./create-ensure.js";
import type { LeafDef } from "./leaf.js";
import type { EnsureFunction } from "./protocol.js";
import { NO_OPTIONS, type Options } from "./options/read.js";

const enum Listed {
  Nothing = 0,
  Default = 1,
  Optional = 2,
  /** Any option that may change the result. */
  Other = 4,
  /**
   * An object with no enumerable key may be an instance of a class, with getters for its options.
   */
  NoKey = 8,
}

const ROOT = Object.prototype as Options;

/**
 * Which options a call has. This code sees options objects of every shape, so V8 cannot cache a
 * read by name. Listing the few keys that are there is faster.
 */
function listedIn(options: Options): number {
  let listed: number = Listed.NoKey;
  for (const key in options) {
    // This is one assignment because a chain of `if` is too long to inline, which slows a call by a
    // tenth.
    listed =
      (listed & ~Listed.NoKey) |
      (key === "default"
        ? Listed.Default
        : key === "isOptional"
          ? Listed.Optional
          : key === "errorMessage" || key === "name" || key === "errorCode"
            ? Listed.Nothing
            : Listed.Other);
  }
  return listed;
}

/**
 * There is no shortcut if options are bound, or if falling back to `general` would call a user's
 * function twice.
 */
export function shortcutFor(
  { is, coerce, callsUser }: LeafDef,
  bound: Options,
): Shortcut | undefined {
  if (bound !== NO_OPTIONS || callsUser) return;
  const convertGood = coerce ?? ((value: unknown): unknown => (is(value) ? value : null));
  return (general) => {
    const ensureUncommon = (value: unknown, callOptions: Options, listed: number): unknown => {
      if (value == null) {
        if (listed === Listed.Default && !("default" in ROOT)) return callOptions.default;
        if (listed === Listed.Optional && callOptions.isOptional && !ROOT.isOptional) return null;
      }
      return general(value, callOptions);
    };
    const ensure: EnsureFunction = (value, callOptions) => {
      const listed =
        typeof callOptions === "object" ? listedIn(callOptions as Options) : Listed.Nothing;
      // The assignment prevents a tail call, for which JavaScriptCore drops this frame. The stack
      // trace starts above it.
      return (value =
        value == null || listed >= Listed.Other
          ? ensureUncommon(value, callOptions as Options, listed)
          : (convertGood(value) ?? general(value, callOptions)));
    };
    return ensure;
  };
}
