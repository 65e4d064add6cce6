import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node, Def } from "../../lib/engine/node.js";
import { type PreparedNode, prepare } from "../../lib/engine/prepared.js";
import { childScope, failed, checksOutputType, Mode, type Scope } from "../../lib/engine/scope.js";
import { trimmed } from "../../lib/text/create-parse.js";
import {
  failLikeChild,
  usesOwnDefault,
  attemptChild,
  wrapperScope,
  wrapperBase,
} from "./wrapper.js";

/** These modes are about the pipe's input. The later stages may always convert and use defaults. */
export const FIRST_STAGE_ONLY: number = Mode.NoConversion | Mode.NoDefault;

/**
 * A later stage may report "missing", but the pipe's default applies only if the pipe's own input
 * is missing.
 */
const onChildFailure: Attempt = (node, value, outer) => {
  const failure = outer.run.failure!;
  return failLikeChild(
    node,
    value,
    outer,
    failure,
    failure.reason.code === "missing" && trimmed(value) === undefined,
  );
};

export function pipeDef(children: readonly Node[]): Def {
  const stages = children.map(prepare);
  const [first, ...rest] = stages as [PreparedNode, ...PreparedNode[]];
  const last = rest.at(-1) ?? first;

  /** Passes each stage the result of the one before. */
  const runStages: Attempt = (node, value, scope) => {
    const { run } = scope;
    const { skippedCalls } = run;
    let result = attemptChild(first, value, scope);
    const { conversions } = run;
    const later =
      scope.mode & FIRST_STAGE_ONLY
        ? childScope(node, scope, 0, scope.mode & ~FIRST_STAGE_ONLY)
        : scope;
    for (const stage of rest) {
      // Once a dry run has skipped a user's function, it does not know the next stage's input.
      if (failed(result, scope) || run.skippedCalls > skippedCalls) break;
      result = attemptChild(stage, result, later);
    }
    run.conversions = conversions;
    return result;
  };

  /**
   * The output type is that of the last stage. Under `asIs`, every other stage must accept the
   * value too.
   */
  const checkStages = (value: unknown, scope: Scope): unknown => {
    for (const stage of scope.mode & Mode.InsideAsIs ? stages.slice(0, -1) : []) {
      if (failed(attemptChild(stage, value, scope), scope)) return scope.run;
    }
    return attemptChild(last, value, scope);
  };

  const attempt: Attempt = (node, value, outer) => {
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    const scope = wrapperScope(node, outer);
    const result = checksOutputType(scope)
      ? checkStages(value, scope)
      : runStages(node, value, scope);
    return failed(result, scope) ? onChildFailure(node, value, outer) : result;
  };
  return {
    ...wrapperBase("pipe", () => children),
    inputs: () => [first.node],
    outputs: () => [last.node],
    hasSeparateChildren: false,
    attempt,
    onChildFailure,
    rebuild: (replace) => pipeDef(children.map(replace)),
  };
}
