/* Chooses what a union reports when every member has failed. */
import { causesOfAny, type Reason } from "../../../lib/arguments/reasons.js";
import type { Failure } from "../../../lib/engine/failure.js";
import type { Node, Def } from "../../../lib/engine/node.js";
import { inputsOf } from "../../../lib/engine/queries.js";

/** Stops a `lazy` that makes a new union each time. */
const MAX_VISITED = 1000;

/** A failure without the wrappers around it. */
function unwrapped(failure: Failure): Failure {
  const entries = failure.nested?.entries;
  const only = entries?.length === 1 ? entries[0] : undefined;
  return only && !only.keys.length ? unwrapped(only.failure) : failure;
}

/** Whether a `oneOf` field of a shape has failed, which suggests that another member was meant. */
function missesTag({ node, nested }: Failure): boolean {
  return (
    node.def.kind === "shape" &&
    !!nested?.entries.some(({ failure: field }) => field.node.def.literals && !field.reason.ofKey)
  );
}

/**
 * How far a member got, in order of importance: the depth of its failure, a right type, a right
 * tag, and few issues.
 */
function progressOf(failure: Failure): number[] {
  const { depth = 0, count = 1 } = failure.nested ?? {};
  const core = unwrapped(failure);
  const rightType = depth > 0 || (core.reason.code !== "type" && core.reason.code !== "missing");
  return [depth, +rightType, +!missesTag(core), -count];
}

/**
 * The failure of the member that got furthest, or `undefined` if the value has no member's type.
 */
export function furthest(failures: readonly Failure[]): Failure | undefined {
  let best: Failure | undefined;
  let lead = [0, 0];
  for (const failure of failures) {
    const progress = progressOf(failure);
    const at = progress.findIndex((step, index) => step !== lead[index]);
    if (progress[1] && at >= 0 && progress[at]! > lead[at]!) [best, lead] = [failure, progress];
  }
  return best;
}

/** The names of the types that receive a node's value, in order. Wrappers are skipped. */
function namesIn(node: Node, seen: Set<unknown>): string[] {
  const source = node.def.lazySource ?? node;
  if (seen.has(source) || seen.size > MAX_VISITED) return [];
  seen.add(source);
  return inputsOf(node)?.flatMap((child) => namesIn(child, seen)) ?? [node.def.name];
}

const namesByUnion = /* @__PURE__ */ new WeakMap<Def, string>();

/** The types of a union's members, as in "a string or a number". */
function nameOf(union: Node): string {
  if (!namesByUnion.has(union.def))
    namesByUnion.set(union.def, [...new Set(namesIn(union, new Set()))].join(" or "));
  return namesByUnion.get(union.def)!;
}

/** The reason for a value that has no member's type, as in "is not a string or a number". */
export function noMember(node: Node, failures: readonly Failure[], isMissing: boolean): Reason {
  const reasons = failures.map((failure) => unwrapped(failure).reason);
  const { cause, reword } = causesOfAny(reasons);
  return {
    code: isMissing ? "missing" : "type",
    expected: () => nameOf(node),
    cause,
    reword,
  };
}
