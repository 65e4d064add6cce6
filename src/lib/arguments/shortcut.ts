/*
 * A second way into a leaf, for the commonest calls. It decides nothing that the full way would not,
 * and is short enough for the engine to inline one for each argument of a function.
 */
import type { Shortcut } from "./create-ensure.js";
import type { LeafDef } from "./leaf.js";
import type { EnsureFunction } from "./protocol.js";
import { NO_OPTIONS, type Options } from "./options/read.js";

const enum Listed {
  Nothing = 0,
  Default = 1,
  Optional = 2,
  /** Any option that may have a say in the result. */
  Other = 4,
  /** An object that lists no key may be a class's, with getters. */
  NoKey = 8,
}

const ROOT = Object.prototype as Options;

/**
 * Which options a call lists. Shared code sees options of every layout, so reading each by name costs
 * more than listing the few that are there.
 */
function listedIn(options: Options): number {
  let listed: number = Listed.NoKey;
  for (const key in options) {
    // One assignment, since a chain of `if` makes this too long to inline, which costs a tenth of a call.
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

/** There is none where options are bound, or where a second try would call a user's function again. */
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
      // Assigned, since JavaScriptCore drops the frame of a function that ends in a call.
      return (value =
        value == null || listed >= Listed.Other
          ? ensureUncommon(value, callOptions as Options, listed)
          : (convertGood(value) ?? general(value, callOptions)));
    };
    return ensure;
  };
}
