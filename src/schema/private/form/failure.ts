import type { Key } from "../../../lib/arguments/describe.js";
import type { Reason } from "../../../lib/arguments/reasons.js";
import { failWithNested } from "../../../lib/engine/fail.js";
import { addFailure } from "../../../lib/engine/failure.js";
import type { Node } from "../../../lib/engine/node.js";
import type { Scope } from "../../../lib/engine/scope.js";

/**
 * Thrown when the names in a form do not make one value, as with `a=1&a.b=2`. It is caught at the
 * nearest field or item, or else at the root.
 */
export class FormFailure {
  /** `path` starts at the root of the form. */
  constructor(
    readonly reason: Reason,
    readonly path: readonly Key[],
  ) {}

  /**
   * Rejects the value for the schema at `depth` keys from the root, so that schema's `fallback` and
   * `errorMessage` apply.
   */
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
