import type { Reason } from "../../lib/arguments/reasons.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Def } from "../../lib/engine/node.js";
import { hasDefault } from "../../lib/engine/queries.js";
import type { Scope } from "../../lib/engine/scope.js";

/** The type of a schema that gives a value as it is if it passes a test, which may take `null`. */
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
  return { kind: "guard", id, name, isFunction: id === "function", attempt };
}
