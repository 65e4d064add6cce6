import { isArray } from "../array/is.js";
import { constrainCount, itemsNeeded, measureIterable } from "../lib/constraints/iterable.js";
import { takesString } from "../lib/constraints/sequence.js";
import { enclose } from "../lib/container.js";
import { concealsChild } from "../lib/contents/child.js";
import { INDENT, reportItems } from "../lib/contents/report.js";
import { currentSource, sourceOf } from "../lib/contents/sources.js";
import { walkIterable } from "../lib/contents/walk-iterable.js";
import { createEnsure } from "../lib/create-ensure.js";
import { WRONG_TYPE } from "../lib/faults.js";
import { functionOption, NO_OPTIONS } from "../lib/options.js";
import type { Attempt, Constrain, Fault } from "../lib/protocol.js";
import { refuse } from "../lib/refuse.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { ItemOptions, SequenceOptions } from "../lib/types/options.js";
import { isIterable } from "./is.js";

const constrain: Constrain<never> = (_value, options) => {
  if (options.ensureItem != null) functionOption(options, "ensureItem");
  return constrainCount(null, options);
};

const attempt: Attempt = (node, value, options, run) => {
  if (options !== NO_OPTIONS) constrain(null, options);
  if (!isIterable(value) && !takesString(value, options)) return refuse(node, value, options, run);

  if (options === NO_OPTIONS) return currentSource(value, run);
  if (options.ensureItem && functionOption(options, "ensureItem")) {
    // The result is an array, so nothing else has the result's type already.
    return run?.exact && !isArray(value)
      ? refuse(node, value, options, run)
      : enclose(node, value, options, run, walkIterable, 1);
  }
  if (!itemsNeeded(options)) return currentSource(value, run);
  let fault: Fault | undefined;
  let whole: unknown;
  try {
    [fault, whole] = measureIterable(sourceOf(value, run), options, !run?.exact);
  } catch {
    fault = WRONG_TYPE;
  }
  return fault ? refuse(node, value, options, run, fault) : whole;
};

/**
 * Gives an iterable as it is, or an array of what `ensureItem` gives for each item, or throws.
 * Where a constraint has to draw from a one-shot iterator, the result is another one with every
 * item.
 *
 * @example
 * ensureIterable(new Set([1, 2]), { ensureItem: ensureString }); // ["1", "2"]
 * ensureIterable(1); // throws "1 is not expected iterable"
 */
export const ensureIterable: EnsureObject<
  Iterable<unknown>,
  SequenceOptions & ItemOptions
> = /* @__PURE__ */ createEnsure({
  name: "an iterable",
  unnamed: (shown: string): string => `${shown} is not expected iterable`,
  attempt,
  constrain,
  conceals: /* @__PURE__ */ concealsChild("ensureItem"),
  report: /* @__PURE__ */ reportItems(`${INDENT}  - `, `${INDENT}  - `),
});

export default ensureIterable;
