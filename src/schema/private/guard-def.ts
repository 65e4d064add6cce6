import type { Reason } from "../../lib/arguments/reasons.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Def } from "../../lib/engine/node.js";
import { hasDefault } from "../../lib/engine/queries.js";
import type { Scope } from "../../lib/engine/scope.js";

/**
 * The def of a schema that returns a value unchanged if it passes a test. The test also gets `null`
 * and `undefined`, unless there is a default.
 */
export function guardDef(
  id: string,
  name: string,
  test: (value: unknown, scope: Scope) => boolean,
  reason?: Reason,
): Def {
  const attempt: Attempt = (node, value, scope) =>
    (value != null || !hasDefault(node)) && test(value, scope)
      ? value
      : fail(node, value, scope, value == null ? undefined : reason);
  return { kind: "guard", id, name, isFunction: id === "function", unconverted: reason, attempt };
}
