import { arrayType, constrainItems, takeArray } from "../lib/contents/array-type.js";
import { createEnsure } from "../lib/create-ensure.js";
import { MISSING } from "../lib/faults.js";
import { isStrict, mistake, option } from "../lib/options.js";
import type { Attempt, Constrain, Options } from "../lib/protocol.js";
import { refuse } from "../lib/refuse.js";
import { trimmed } from "../lib/text/create-parse.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { ArrayTextOptions, ItemOptions, LengthOptions } from "../lib/types/options.js";
import { isArray } from "./is.js";

function separatorOption(options: Options): string {
  const separator = option(options, "separator") ?? ",";
  return typeof separator === "string" && separator
    ? separator
    : mistake("separator", "text that is not empty");
}

const constrain: Constrain<unknown[]> = (array, options) => {
  separatorOption(options);
  return constrainItems(array, options);
};

function toArray(input: unknown, options: Options): unknown[] {
  return typeof input === "string"
    ? input.split(separatorOption(options)).map((item) => item.trim())
    : [input];
}

const attempt: Attempt = (node, value, options, run) => {
  const input = trimmed(value);
  let array: unknown[] | null = null;
  if (isArray(input)) array = input;
  else if (input !== undefined && !isStrict(options, run)) array = toArray(input, options);
  const fault = constrain(array, options) ?? (input === undefined ? MISSING : undefined);
  return array && !fault
    ? takeArray(node, array, options, run)
    : refuse(node, value, options, run, fault);
};

/**
 * Takes an array, text split on `separator` with its items trimmed, or any other value as one
 * item.
 *
 * @example
 * parseArray("1, 2", { ensureItem: parseInteger }); // [1, 2]
 * parseArray(5); // [5]
 */
export const parseArray: Ensure<unknown[], LengthOptions & ItemOptions & ArrayTextOptions> =
  /* @__PURE__ */ createEnsure(/* @__PURE__ */ arrayType(attempt, constrain));

export default parseArray;
