import { type Fault, MISSING, WRONG_TYPE } from "../arguments/faults.js";
import { copyIfBound } from "../arguments/options/defaults.js";
import { functionOption, given, option } from "../arguments/options/read.js";
import { checkCommon } from "../arguments/options/table.js";
import type { Inner } from "./failure.js";
import type { Node } from "./node.js";
import { Mode, type Scope } from "./scope.js";

/**
 * The one way for a node to refuse a value. It gives what the options put in the value's place, or
 * else leaves the failure in the run, and gives the run. `inner` holds the failures of children.
 */
export function fail(
  node: Node,
  value: unknown,
  scope: Scope,
  fault: Fault = value == null ? MISSING : WRONG_TYPE,
  inner?: Inner,
): unknown {
  const { options } = node;
  const { run, mode } = scope;
  const isMissing = fault.code === "missing";
  if (mode & Mode.Exact) {
    if (run.excuses!(node, value)) return value;
  } else if (!(isMissing && mode & Mode.Unfilled)) {
    if (isMissing) {
      if (given(options, "default")) return copyIfBound(node, "default");
      const makeDefault = functionOption(options, "makeDefault");
      if (makeDefault)
        return run.retry ? run.retry.once(makeDefault, [], makeDefault as never) : makeDefault();
      if ((option(options, "defaultInput") ?? value) !== value) {
        return node.type.attempt(node, copyIfBound(node, "defaultInput"), scope);
      }
      if (option(options, "isOptional")) return null;
    }
    // Past the nesting limit, a fallback would send a recursive schema down again and again.
    if (
      !(mode & Mode.Probe || (fault.halts && mode & Mode.Enclosed)) &&
      given(options, "fallback")
    ) {
      checkCommon(options);
      return options.fallback;
    }
  }
  run.failure = { node, value, fault, inner };
  return run;
}

/** Fails for the parts of a container. `taken` has the good ones, if all were tried. */
export function failWalk(
  node: Node,
  value: unknown,
  outer: Scope,
  inner: Inner,
  taken?: unknown,
): unknown {
  inner.taken = taken;
  return fail(node, value, outer, inner.fault, inner);
}
