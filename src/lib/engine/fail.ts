import { type Reason, MISSING, WRONG_TYPE } from "../arguments/reasons.js";
import { resolveDefault, NO_DEFAULT } from "../arguments/defaults.js";
import { fallbackOf } from "../arguments/options/common.js";
import { hasOption, getOption } from "../arguments/options/read.js";
import { type NestedFailures, mustHalt } from "./failure.js";
import type { Node } from "./node.js";
import { skipsUserCode, Mode, type Scope } from "./scope.js";
import { OptionFlag } from "./option-flags.js";
import { markHandled } from "./mark-handled.js";

/** Filling in a default is no conversion, not even where it is an input that has to be read. */
function applyDefault(node: Node, value: unknown, scope: Scope): unknown {
  const { options, bound, def } = node;
  const isMade = getOption(options, "makeDefault") && !hasOption(options, "default");
  if (isMade && skipsUserCode(scope)) return value;
  const filled = resolveDefault(value, options, bound, (input) => {
    const { conversions } = scope.run;
    const result = def.attempt(node, input, { ...scope, mode: scope.mode & ~Mode.NoConversion });
    scope.run.conversions = conversions;
    return result;
  });
  return isMade ? markHandled(filled) : filled;
}

/**
 * The one way for a node to refuse a value. It gives what the options put in the value's place, or
 * else leaves the failure in the run, and gives the run. `nested` holds the failures of children.
 */
export function fail(
  node: Node,
  value: unknown,
  scope: Scope,
  reason: Reason = value == null ? MISSING : WRONG_TYPE,
  nested?: NestedFailures,
): unknown {
  const { run, mode } = scope;
  const isMissing = reason.code === "missing";
  if (run.acceptsInstead) {
    if (run.acceptsInstead(node, value)) return value;
  } else if (!(isMissing && mode & Mode.NoDefault)) {
    const filled =
      isMissing && node.flags & OptionFlag.AnyDefault
        ? applyDefault(node, value, scope)
        : NO_DEFAULT;
    if (filled !== NO_DEFAULT) return filled;
    if (
      !(mode & Mode.NoConversion) &&
      !mustHalt(reason, scope) &&
      hasOption(node.options, "fallback")
    ) {
      run.conversions++;
      return fallbackOf(node.options);
    }
  }
  run.failure = { node, value, reason, nested };
  return run;
}

/** Fails for the parts of a container. `partialResult` has the good ones, if all were tried. */
export function failWithNested(
  node: Node,
  value: unknown,
  outer: Scope,
  nested: NestedFailures,
  partialResult?: unknown,
): unknown {
  nested.partialResult = partialResult;
  return fail(node, value, outer, nested.reason, nested);
}
