import type { Key } from "../../../lib/arguments/describe.js";
import type { Reason } from "../../../lib/arguments/reasons.js";
import { failWithNested } from "../../../lib/engine/fail.js";
import { addFailure } from "../../../lib/engine/failure.js";
import type { Node } from "../../../lib/engine/node.js";
import type { Scope } from "../../../lib/engine/scope.js";

/** Names that do not make one value. It is thrown from where it is found to the nearest field. */
export class FormFailure {
  /** `path` leads from the root of the form. */
  constructor(
    readonly reason: Reason,
    readonly path: readonly Key[],
  ) {}

  /** Fails for a schema that is `depth` keys below the root. Its `fallback` and `errorMessage` apply. */
  fail(node: Node, value: unknown, scope: Scope, depth: number): unknown {
    const key = this.path.findLast((each) => typeof each === "string");
    const failure = {
      node,
      value: key,
      reason: { ...this.reason, ofKey: true as const },
      nested: undefined,
    };
    return failWithNested(
      node,
      value,
      scope,
      addFailure(undefined, this.path.slice(depth), failure),
    );
  }
}
