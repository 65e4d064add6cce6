import { isPlain } from "../brands/plain.js";
import { functionOption, hasOption, getOption, type Options } from "./options/read.js";

/** Copies arrays and plain objects to any depth, so that no use of a default can spoil the next. */
function copy(value: unknown, copies?: Map<unknown, object>): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  let result = copies?.get(value) as Record<string, unknown> | undefined;
  if (!result) {
    result = Array.isArray(value)
      ? (value.slice() as never)
      : { __proto__: Object.getPrototypeOf(value), ...value };
    (copies ??= new Map()).set(value, result);
    for (const key of Object.keys(result)) result[key] = copy(result[key], copies);
  }
  return result;
}

/** A default for one use. That of a call is the caller's own, and is given as it is. */
function defaultFor(key: "default" | "defaultInput", options: Options, bound: Options): unknown {
  const value = options[key];
  return value === bound[key] ? copy(value) : value;
}

/** What `resolveDefault` gives where the options have nothing for a missing value. */
export const NO_DEFAULT: object = {};

/**
 * What the options give for a missing value, in a leaf and in the engine alike. `validateInput` checks a
 * `defaultInput`.
 */
export function resolveDefault(
  value: unknown,
  options: Options,
  bound: Options,
  validateInput: (input: unknown) => unknown,
): unknown {
  if (hasOption(options, "default")) return defaultFor("default", options, bound);
  const makeDefault = functionOption(options, "makeDefault");
  if (makeDefault) return makeDefault();
  const input = getOption(options, "defaultInput");
  // The input may be missing in its turn, as blank text is for a parser.
  if (input !== undefined && input !== value)
    return validateInput(defaultFor("defaultInput", options, bound));
  return getOption(options, "isOptional") ? null : NO_DEFAULT;
}
