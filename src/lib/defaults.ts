import { isPlain } from "./is-plain.js";
import { functionOption, given, option } from "./options.js";
import type { Node, Options } from "./protocol.js";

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

/** What the options give for a missing value, or `otherwise` where they give nothing. */
export function fill(node: Node, options: Options, otherwise: unknown): unknown {
  if (given(options, "default")) {
    return options.default === node.options.default ? copy(options.default) : options.default;
  }
  const makeDefault = functionOption(options, "makeDefault");
  return makeDefault ? makeDefault() : option(options, "isOptional") ? null : otherwise;
}
