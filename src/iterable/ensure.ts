import {
  constrainCount,
  itemsNeeded,
  measureIterable,
} from "../lib/arguments/constraints/iterable.js";
import { takeString } from "../lib/arguments/constraints/sequence.js";
import { type Reason, WRONG_TYPE } from "../lib/arguments/reasons.js";
import type { Options } from "../lib/arguments/options/read.js";
import { isRealArray } from "../lib/brands/array.js";
import { childOption, type Contents } from "../lib/contents/child.js";
import { ensureContents } from "../lib/contents/ensure-contents.js";
import { iterableToRead } from "../lib/contents/rewind.js";
import { walkIterable } from "../lib/contents/walk-iterable.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import { checksOutputType } from "../lib/engine/scope.js";
import { INDENT, reportItems } from "../lib/issues/report-contents.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { ItemOptions, SequenceOptions } from "../lib/types/options.js";
import { isIterable } from "./is.js";

const NOT_AN_ARRAY: Reason = { code: "type", expected: "an array" };

function readIterableSettings(options: Options): Contents {
  const child = childOption(options, "ensureItem");
  constrainCount(null, options);
  return { child };
}

const attempt: Attempt = (node, value, scope) => {
  const { options } = node;
  const { child } = node.settings as Contents;
  const iterable = isIterable(value) ? value : takeString(value, options);
  if (iterable === null) return fail(node, value, scope);
  if (child) {
    // The result is an array, so nothing else has the result's type already.
    return checksOutputType(scope) && !isRealArray(value)
      ? fail(node, value, scope, NOT_AN_ARRAY)
      : walkIterable(node, iterable, scope, child);
  }
  if (!itemsNeeded(options)) return value;
  let reason: Reason | undefined;
  let whole: unknown;
  try {
    [reason, whole] = measureIterable(
      iterableToRead(iterable, scope),
      options,
      !checksOutputType(scope),
    );
  } catch {
    reason = WRONG_TYPE;
  }
  return reason ? fail(node, value, scope, reason) : whole;
};

/**
 * Returns the value if it is iterable, and otherwise throws. With `ensureItem`, it checks each item
 * and returns an array of the results.
 *
 * A length constraint has to read from a one-shot iterator such as a generator. The result is then
 * a new iterator with all the items.
 *
 * @example
 * ensureIterable(new Set([1, 2]), { ensureItem: ensureString }); // ["1", "2"]
 * ensureIterable(1); // throws "1 is not expected iterable"
 */
export const ensureIterable: EnsureObject<
  Iterable<unknown>,
  SequenceOptions & ItemOptions
> = /* @__PURE__ */ ensureContents(
  isIterable,
  (options) => options.ensureItem != null || itemsNeeded(options),
  {
    isList: true,
    attempt,
    readSettings: readIterableSettings,

    report: /* @__PURE__ */ reportItems(`${INDENT}  - `, `${INDENT}  - `),
  },
);

export default ensureIterable;
