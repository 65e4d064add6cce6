import { isPlain } from "../brands/plain.js";
import { functionOption, hasOption, getOption, type Options } from "./options/read.js";

/**
 * Copies arrays and plain objects to any depth, so that changing one result does not change the
 * default.
 */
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

/**
 * A bound default is copied for each use. A default passed to the call belongs to the caller, and
 * is returned as it is.
 */
function defaultFor(key: "default" | "defaultInput", options: Options, bound: Options): unknown {
  const value = options[key];
  return value === bound[key] ? copy(value) : value;
}

/** What `resolveDefault` returns if the options have no default. */
export const NO_DEFAULT: object = {};

/**
 * The result for a missing value, from `default`, `makeDefault`, `defaultInput` or `isOptional`.
 * `validateInput` checks a `defaultInput`.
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
  // A `defaultInput` may itself be missing, as blank text is for a parser. That must not recurse.
  if (input !== undefined && input !== value)
    return validateInput(defaultFor("defaultInput", options, bound));
  return getOption(options, "isOptional") ? null : NO_DEFAULT;
}
