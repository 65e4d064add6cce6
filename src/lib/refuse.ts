import { fill } from "./defaults.js";
import { MISSING, WRONG_TYPE } from "./faults.js";
import { describe } from "./message.js";
import { fallsBack, NO_OPTIONS } from "./options.js";
import type { Fault, Node, Options, Run } from "./protocol.js";

/**
 * Ends an attempt on a value that cannot be taken: with a default, a fallback, an issue or an
 * error.
 */
export function refuse(
  node: Node,
  value: unknown,
  options: Options,
  run?: Run,
  fault?: Fault,
): unknown {
  // A call's own default is common enough to be given here, where it can be inlined.
  if (value == null && !run && node.options === NO_OPTIONS && !("default" in Object.prototype)) {
    const substitute = options.default;
    if (substitute !== undefined) return substitute;
  }
  return refuseFully(node, value, options, run, fault);
}

function refuseFully(
  node: Node,
  value: unknown,
  options: Options,
  run?: Run,
  known?: Fault,
): unknown {
  const fault =
    known ?? (value == null ? MISSING : (node.type.leaf?.explain?.(value) ?? WRONG_TYPE));
  const code = fault[0];
  if (run?.quiet) return run.quiet(node, value, options, run, code);
  if (code === "missing") {
    const filled = fill(node, options, MISSING);
    if (filled !== MISSING) return filled;
  }
  if (fallsBack(options, run)) return options.fallback;
  const message = describe(node.type, value, options, run, fault);
  const issue = { code, path: [], message };
  if (run) run.issues.push(issue);
  else node.failure = { message, issues: [issue] };
  return run;
}
