/* Helpers for wrappers: builders that pass their value on to other schemas. */
import type { Options } from "../../lib/arguments/options/read.js";
import { MISSING } from "../../lib/arguments/reasons.js";
import { ANY_VALUE } from "../../lib/arguments/leaf.js";
import { fail } from "../../lib/engine/fail.js";
import { type Failure, addFailure } from "../../lib/engine/failure.js";
import type { Attempt, Node, Def, DefKind } from "../../lib/engine/node.js";
import { type PreparedNode, prepare, passesQuickCheck } from "../../lib/engine/prepared.js";
import { hasDefault } from "../../lib/engine/queries.js";
import { childScope, checksOutputType, Mode, type Scope } from "../../lib/engine/scope.js";
import { OptionFlag } from "../../lib/engine/option-flags.js";
import { createSchema } from "./create-schema.js";

/** Whether the wrapper's own default applies, so that its children do not see the value. */
export function usesOwnDefault(node: Node, value: unknown, scope: Scope): boolean {
  return (
    value == null && !(scope.mode & Mode.NoDefault) && !checksOutputType(scope) && hasDefault(node)
  );
}

/** The scope for a wrapper's children. */
export function wrapperScope(node: Node, outer: Scope): Scope {
  return node.flags & OptionFlag.Inherited ? childScope(node, outer, 0) : outer;
}

/** Passes a wrapper's value to a child. */
export function attemptChild(prepared: PreparedNode, value: unknown, scope: Scope): unknown {
  return passesQuickCheck(prepared, value) ? value : prepared.attempt(prepared.node, value, scope);
}

/**
 * Fails with a child's failure. If the child reports the value as missing, as a parser does for
 * blank text, the wrapper's default applies.
 */
export function failLikeChild(
  node: Node,
  value: unknown,
  outer: Scope,
  failure: Failure = outer.run.failure!,
  isMissing: boolean = failure.reason.code === "missing",
): unknown {
  const nested = addFailure(undefined, [], failure);
  nested.partialResult = failure.nested?.partialResult;
  return fail(node, value, outer, isMissing ? MISSING : nested.reason, nested);
}

/**
 * The common part of every wrapper's def. By default, the children get the input and give the
 * result.
 */
export function wrapperBase(
  kind: DefKind,
  children: (node: Node) => readonly Node[],
): Omit<Def, "attempt"> {
  return {
    ...ANY_VALUE,
    kind,
    id: kind,
    children,
    inputs: children,
    outputs: children,
    hasSeparateChildren: true,
  };
}

/** The def of a wrapper around one schema. */
export function wrapperDef(
  kind: DefKind,
  child: Node,
  makeAttempt: (prepared: PreparedNode) => Attempt,
  overrides?: Partial<Def>,
): Def {
  return {
    ...wrapperBase(kind, () => [child]),
    attempt: makeAttempt(prepare(child)),
    rebuild: (replace) => wrapperDef(kind, replace(child), makeAttempt, overrides),
    ...overrides,
  };
}

const ERROR_OPTIONS = ["name", "errorCode", "Error", "messages"];

/** The options that shape errors. A wrapper inherits them, so that it throws as the schema inside would. */
export function errorOptionsOf({ options }: Node): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => ERROR_OPTIONS.includes(key)));
}

/** Makes the public function of a wrapper around `child`. */
export function createWrapper(def: Def, child: Node): never {
  const inherited = errorOptionsOf(child);
  return createSchema(def, Object.keys(inherited).length ? inherited : undefined);
}
