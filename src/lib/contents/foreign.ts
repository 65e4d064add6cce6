import { REDACTED, type Report } from "../arguments/describe.js";
import { type EnsureFunction, isEnsure } from "../arguments/protocol.js";
import { merge } from "../arguments/options/merge.js";
import { usageError } from "../arguments/options/usage-error.js";
import { NO_OPTIONS, getOption, type Options } from "../arguments/options/read.js";
import { callUser } from "../arguments/user-code.js";
import { hasClassSyntax } from "../brands/class.js";
import { fail } from "../engine/fail.js";
import type { Failure, NestedFailures } from "../engine/failure.js";
import { nodeIn } from "../engine/leaf.js";
import type { Attempt, Node, Def } from "../engine/node.js";
import { skipsUserCode, Mode, type Scope } from "../engine/scope.js";
import { createNode } from "../engine/create-node.js";
import { markHandled } from "../engine/mark-handled.js";
import { reportPaths } from "../issues/report-paths.js";
import { failuresOfThrown, issuesOf } from "../issues/thrown.js";

/**
 * The node of any function that returns a value or throws. A user's function, or an ensure function
 * of another version, gets a "foreign" node, which can only call it.
 */
export function toNode(ensure: Function, subject: string): Node {
  return nodeIn(ensure) ?? foreignNode(ensure, subject);
}

export const A_SCHEMA =
  "an ensure function, a parse function or a schema; defineType makes one from a guard";

/**
 * The node of a builder's argument. Other functions are rejected, because a guard would turn all
 * data into `true`.
 */
export function nodeOf(schema: unknown, subject: string): Node {
  return isEnsure(schema) ? toNode(schema, subject) : usageError(subject, A_SCHEMA);
}

/** The options that a schema passes down to the values inside it. */
const INHERITED = ["strict", "locale", "timeZone"] as const;

/**
 * An ensure function of another version. Every release keeps the bound options in one of these
 * places.
 */
type OtherVersion = EnsureFunction &
  Partial<Record<"~ensurekit.node" | "~ensurekit", { options?: Options }>>;

/**
 * The options to call another version's function with. Its own bound options win over inherited
 * ones.
 */
function optionsFor(ensure: OtherVersion, node: Node, scope: Scope): Options {
  const bound = (ensure["~ensurekit.node"] ?? ensure["~ensurekit"])?.options ?? NO_OPTIONS;
  const inherited = INHERITED.filter((key) => getOption(bound, key) === undefined);
  return merge(
    Object.fromEntries(inherited.map((key) => [key, scope[key] ?? undefined])),
    node.options,
  );
}

/** What to call for a value. A user's function gets the value alone. */
function callerOf(ensure: Function, node: Node, scope: Scope): (value: never) => unknown {
  return isEnsure(ensure)
    ? (value) => ensure(value, optionsFor(ensure, node, scope))
    : (ensure as never);
}

/** The other version has applied the options to its messages, so they must not be applied again. */
function reportAsThrown(failure: Failure): Report {
  return reportPaths({ ...failure, node: createNode(failure.node.def) });
}

function foreignNode(ensure: Function, subject: string): Node {
  const attempt: Attempt = (node, value, scope) => {
    if (skipsUserCode(scope)) return value;
    const call = callerOf(ensure, node, scope);
    // Keep the form of what follows. webpack 5.114.1 turns it into a syntax error, which stops a bundle
    // that would otherwise load and give wrong results. `npm run runtimes` checks that it still does.
    let nested: NestedFailures | undefined;
    const onThrow = (error: unknown): void => {
      if (hasClassSyntax(ensure)) usageError(subject, "a function, not a class");
      nested = failuresOfThrown(issuesOf(error), createNode(def), value);
    };
    const result = markHandled(callUser(call, value, onThrow), value);
    const isSame = Object.is(result, value);
    if (nested || (!isSame && scope.mode & Mode.NoConversion))
      return fail(node, value, scope, undefined, nested);
    if (!isSame) scope.run.conversions++;
    return result;
  };
  const def: Def = {
    kind: "foreign",
    id: "custom",
    name: "valid",
    attempt,
    report: reportPaths,
    hasSeparateChildren: true,
  };
  // There is no way to know which values another version would redact, so all of them are hidden.
  return createNode(
    isEnsure(ensure)
      ? { ...def, isOtherRelease: true, mask: () => REDACTED, report: reportAsThrown }
      : def,
  );
}
