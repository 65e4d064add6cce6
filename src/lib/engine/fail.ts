import { type Reason, MISSING, WRONG_TYPE } from "../arguments/reasons.js";
import { resolveDefault, NO_DEFAULT } from "../arguments/defaults.js";
import { fallbackOf } from "../arguments/options/common.js";
import { hasOption, getOption } from "../arguments/options/read.js";
import { type NestedFailures, mustHalt } from "./failure.js";
import type { Node } from "./node.js";
import { skipsUserCode, Mode, type Scope } from "./scope.js";
import { OptionFlag } from "./option-flags.js";
import { markHandled } from "./mark-handled.js";

/**
 * The node's default for a missing value. A default never counts as a conversion, even if it is a
 * `defaultInput` that has to be converted.
 */
function applyDefault(node: Node, value: unknown, scope: Scope): unknown {
  const { options, bound, def } = node;
  const usesMakeDefault = getOption(options, "makeDefault") && !hasOption(options, "default");
  if (usesMakeDefault && skipsUserCode(scope)) return value;
  const defaultValue = resolveDefault(value, options, bound, (input) => {
    const { conversions } = scope.run;
    const result = def.attempt(node, input, { ...scope, mode: scope.mode & ~Mode.NoConversion });
    scope.run.conversions = conversions;
    return result;
  });
  return usesMakeDefault ? markHandled(defaultValue) : defaultValue;
}

/**
 * Every node rejects a value by returning what this returns. That is the default or the fallback,
 * if one applies. Otherwise the failure is stored in `scope.run.failure`, and the result is
 * `scope.run`, which `failed` recognizes.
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
    const defaultValue =
      isMissing && node.flags & OptionFlag.AnyDefault
        ? applyDefault(node, value, scope)
        : NO_DEFAULT;
    if (defaultValue !== NO_DEFAULT) return defaultValue;
    const hasFallback = node.flags & OptionFlag.OnFailure && hasOption(node.options, "fallback");
    if (hasFallback && !(mode & Mode.NoConversion) && !mustHalt(reason, scope)) {
      run.conversions++;
      return fallbackOf(node.options);
    }
  }
  run.failure = { node, value, reason, nested };
  return run;
}

/** Fails because of failures inside a container. Pass `partialResult` if every part was checked. */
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
