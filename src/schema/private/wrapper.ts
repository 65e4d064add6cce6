/* What the builders share that hand their value to other schemas. */
import { MISSING } from "../../lib/arguments/faults.js";
import type { SchemaType } from "../../lib/engine/description.js";
import { fail } from "../../lib/engine/fail.js";
import { type Failure, gather } from "../../lib/engine/failure.js";
import type { Attempt, Node, TypeKind } from "../../lib/engine/node.js";
import { type Part, partOf, takesAsIs } from "../../lib/engine/part.js";
import { fills } from "../../lib/engine/queries.js";
import { enter, Mode, type Scope } from "../../lib/engine/scope.js";
import { Trait } from "../../lib/engine/traits.js";
import { createSchema } from "./create-schema.js";

/** Whether a wrapper's own default comes before its children, for this value. */
export function fillsFirst(node: Node, value: unknown, scope: Scope): boolean {
  return value == null && !(scope.mode & (Mode.Exact | Mode.Unfilled)) && fills(node);
}

/** The scope of a wrapper's children. */
export function within(node: Node, outer: Scope): Scope {
  return node.traits & Trait.Reaches ? enter(node, outer, 0) : outer;
}

/** Hands a wrapper's value to a child. */
export function handOn(part: Part, value: unknown, scope: Scope): unknown {
  return takesAsIs(part, value) ? value : part.attempt(part.node, value, scope);
}

/**
 * Fails as a child has. Where the child calls the value missing, as a parser does blank text, the
 * wrapper's default applies.
 */
export function failAs(
  node: Node,
  value: unknown,
  outer: Scope,
  failure: Failure = outer.run.failure!,
  isMissing: boolean = failure.fault.code === "missing",
): unknown {
  const inner = gather(undefined, [], failure);
  inner.taken = failure.inner?.taken;
  return fail(node, value, outer, isMissing ? MISSING : inner.fault, inner);
}

/** Runs a child on a value that its wrapper has made. In a union, it does so once for each input. */
export function handOnce(node: Node, input: unknown, scope: Scope, action: () => unknown): unknown {
  const { run, strict, locale, timeZone } = scope;
  if (!run.retry) return action();
  const outcome = run.retry.once(
    node.type,
    [input, strict, locale, timeZone],
    () => [action(), run.failure] as const,
  );
  run.failure = outcome[1];
  return outcome[0];
}

/** The type of a wrapper around one schema. `make` gives its attempt. */
export function wrapperType(
  kind: TypeKind,
  child: Node,
  make: (part: Part) => Attempt,
  more?: Partial<SchemaType>,
): SchemaType {
  return {
    kind,
    id: kind,
    name: "",
    attempt: make(partOf(child)),
    children: () => [child],
    rebuild: (replace) => wrapperType(kind, replace(child), make, more),
    ...more,
  };
}

/** A wrapper throws in place of the schema inside it, so it throws as that one would. */
export function createWrapper(type: SchemaType, { options }: Node): never {
  const inherited = Object.entries(options).filter(([key]) =>
    /^(?:name|errorCode|Error|messages)$/.test(key),
  );
  return createSchema(type, inherited.length ? Object.fromEntries(inherited) : undefined);
}
