import { type Fault, MISSING, WRONG_TYPE } from "../arguments/faults.js";
import { fillIn, UNFILLED } from "../arguments/fill-in.js";
import { fallbackOf } from "../arguments/options/common.js";
import { given, option } from "../arguments/options/read.js";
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
      const { retry } = run;
      const fill = (): unknown =>
        fillIn(value, options, node.bound, (input) => node.type.attempt(node, input, scope));
      const maker = !given(options, "default") && option(options, "makeDefault");
      const filled = retry && maker ? retry.once(maker, [], fill) : fill();
      if (filled !== UNFILLED) return filled;
    }
    // Past the nesting limit, a fallback would send a recursive schema down again and again.
    if (
      !(mode & Mode.Probe || (fault.halts && mode & Mode.Enclosed)) &&
      given(options, "fallback")
    ) {
      return fallbackOf(options);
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
