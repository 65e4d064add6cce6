import type { SchemaType } from "../../lib/engine/description.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node } from "../../lib/engine/node.js";
import { type Part, partOf } from "../../lib/engine/part.js";
import { enter, failed, Mode, type Scope } from "../../lib/engine/scope.js";
import { trimmed } from "../../lib/text/create-parse.js";
import { failAs, fillsFirst, handOn, handOnce, within } from "./wrapper.js";

/** Whether a stage converts what the one before gave says nothing about the pipe's input. */
export const FIRST_STAGE_ONLY: number = Mode.Probe | Mode.Unfilled;

/** Only the pipe's own input can be missing, though a later stage may be the one to say so. */
const recover: Attempt = (node, value, outer) => {
  const failure = outer.run.failure!;
  return failAs(
    node,
    value,
    outer,
    failure,
    failure.fault.code === "missing" && trimmed(value) === undefined,
  );
};

export function pipeType(children: readonly Node[]): SchemaType {
  const [first, ...rest] = children.map(partOf) as [Part, ...Part[]];
  const finish = (input: unknown, scope: Scope): unknown => {
    let result = input;
    for (let index = 0; index < rest.length && !failed(result, scope); index++) {
      result = handOn(rest[index]!, result, scope);
    }
    return result;
  };
  const attempt: Attempt = (node, value, outer) => {
    if (fillsFirst(node, value, outer)) return fail(node, value, outer);
    const scope = within(node, outer);
    const isExact = scope.mode & Mode.Exact;
    const input = handOn(isExact ? (rest.at(-1) ?? first) : first, value, scope);
    let result = input;
    if (!isExact && !failed(input, scope)) {
      const later =
        scope.mode & FIRST_STAGE_ONLY
          ? enter(node, scope, 0, scope.mode & ~FIRST_STAGE_ONLY)
          : scope;
      result = handOnce(node, value, later, () => finish(input, later));
    }
    return failed(result, scope) ? recover(node, value, outer) : result;
  };
  return {
    kind: "pipe",
    id: "pipe",
    name: "",
    attempt,
    recover,
    children: () => children,
    rebuild: (replace) => pipeType(children.map(replace)),
  };
}
