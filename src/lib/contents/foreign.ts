import { REDACTED } from "../arguments/describe.js";
import { isEnsure } from "../arguments/mark.js";
import { mistake } from "../arguments/options/mistake.js";
import { callUser } from "../arguments/users-guards.js";
import { hasClassSyntax } from "../brands/class.js";
import { fail } from "../engine/fail.js";
import type { Inner } from "../engine/failure.js";
import { nodeIn } from "../engine/leaf.js";
import type { Attempt, Node, Type } from "../engine/node.js";
import { guesses, Mode } from "../engine/scope.js";
import { settle } from "../engine/settle.js";
import { handled } from "../engine/users-code.js";
import { reportPaths } from "../issues/report-paths.js";
import { gatherThrown, issuesOf } from "../issues/thrown.js";

/**
 * The node of any function that gives a value or throws. An ensure function of another version is
 * called as a user's is.
 */
export function toNode(ensure: Function, subject: string): Node {
  return nodeIn(ensure) ?? foreignNode(ensure, subject);
}

/** The node behind an ensure function. A guard passed by mistake would turn all data into `true`. */
export function nodeOf(schema: unknown, subject: string): Node {
  return isEnsure(schema)
    ? toNode(schema, subject)
    : mistake(
        subject,
        "an ensure function, a parse function or a schema; defineType makes one from a guard",
      );
}

function foreignNode(ensure: Function, subject: string): Node {
  const attempt: Attempt = (node, value, scope) => {
    if (guesses(scope)) return value;
    let inner: Inner | undefined;
    const onThrow = (error: unknown): void => {
      if (hasClassSyntax(ensure)) mistake(subject, "a function, not a class");
      inner = gatherThrown(issuesOf(error), settle(type), value);
    };
    const result = handled(callUser(ensure as never, value, onThrow), value);
    const isSame = Object.is(result, value);
    if (inner || (!isSame && scope.mode & Mode.AsIs))
      return fail(node, value, scope, undefined, inner);
    if (!isSame) scope.run.conversions++;
    return result;
  };
  const type: Type = {
    kind: "foreign",
    id: "custom",
    name: "valid",
    attempt,
    report: reportPaths,
    keepsApart: true,
  };
  // Nothing tells what another version would hide.
  return settle(isEnsure(ensure) ? { ...type, mask: () => REDACTED } : type);
}
