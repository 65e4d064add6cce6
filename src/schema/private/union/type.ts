import { TOO_DEEP } from "../../../lib/arguments/faults.js";
import { option } from "../../../lib/arguments/options/read.js";
import type { SchemaType, UnionSettings } from "../../../lib/engine/description.js";
import { fail } from "../../../lib/engine/fail.js";
import type { Failure } from "../../../lib/engine/failure.js";
import { hasMet, memoOf, recall, remember } from "../../../lib/engine/memo.js";
import type { Attempt, Node } from "../../../lib/engine/node.js";
import { type Part, partOf, takesAsIs } from "../../../lib/engine/part.js";
import { Retry } from "../../../lib/engine/retry.js";
import { enter, failed, Mode, type Scope } from "../../../lib/engine/scope.js";
import { Trait } from "../../../lib/engine/traits.js";
import { isShapeInput } from "../shape/type.js";
import { failAs, fillsFirst } from "../wrapper.js";
import { furthest, noMember } from "./blame.js";
import { findTags, pickMembers, type Tags } from "./tags.js";

export interface UnionType extends SchemaType {
  /** Found on first use, since a lazy member has no schema before. */
  readonly tags: () => Tags | null;
}

/** A union around an ordered one asks whether the member that it would use converts nothing. */
function convertsInstead(node: Node, member: Part, value: unknown, scope: Scope): boolean {
  const converting = enter(node, scope, 0, scope.mode & ~Mode.Probe);
  return !failed(member.attempt(member.node, scope.run.retry!.rewind(value), converting), scope);
}

function keepsMissing({ members, node }: Part, value: unknown): boolean {
  return value == null && !!members?.has(value) && !(node.traits & Trait.Fills);
}

/** Whether a member that does not take a value as it is cannot take it unconverted at all. */
function surelyRefuses({ quick, members, node }: Part, value: unknown): boolean {
  if (!quick) return false;
  // An integer type takes -0.
  return value == null ? !(node.traits & Trait.Fills) && !members?.has(value) : value !== 0;
}

/** Fails for a value that no member takes. */
function failUnion(
  node: Node,
  value: unknown,
  outer: Scope,
  failures: Failure[],
  wasProbe: boolean,
): unknown {
  const halted = failures.find((failure) => failure?.fault.halts);
  const isMissing = failures.some(({ fault }) => fault.code === "missing");
  if (halted)
    return wasProbe ? fail(node, value, outer, TOO_DEEP) : failAs(node, value, outer, halted);
  const blamed = outer.mode & Mode.Probe ? failures[0] : furthest(failures);
  return blamed
    ? failAs(node, value, outer, blamed, isMissing)
    : fail(node, value, outer, noMember(node, failures, isMissing));
}

/** Tries the members without conversion, and then with it. */
function search(
  node: Node,
  members: readonly Part[],
  value: unknown,
  outer: Scope,
  scope: Scope,
): unknown {
  const { run, mode } = scope;
  const { ordered } = node.own as UnionSettings;
  const isOutermost = !run.retry;
  const retry = (run.retry ??= new Retry());
  const failures: Failure[] = [];
  let pass = ordered || mode & Mode.Probe ? scope : enter(node, scope, 0, mode | Mode.Probe);
  let result: unknown = run;
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    // Nobody reads the failures of the first pass.
    if (pass === scope || takesAsIs(member, value) || !surelyRefuses(member, value)) {
      result = member.attempt(member.node, retry.rewind(value), pass);
      if (!failed(result, scope) || (failures[index] = run.failure!).fault.halts) break;
    }
    if (
      ordered &&
      mode & Mode.Probe &&
      !(mode & Mode.Exact) &&
      convertsInstead(node, member, value, scope)
    )
      break;
    if (pass !== scope && index === members.length - 1) {
      pass = scope;
      index = -1;
    }
  }
  if (isOutermost) {
    retry.sources?.release(failed(result, scope));
    run.retry = null;
  }
  return failed(result, scope)
    ? failUnion(node, value, outer, failures, !!(pass.mode & Mode.Probe))
    : result;
}

export function unionType(children: readonly Node[]): UnionType {
  const parts = children.map(partOf);
  let found: Tags | null | undefined;
  const tags = (): Tags | null => (found === undefined ? (found = findTags(parts)) : found);

  const attempt: Attempt = (node, value, outer) => {
    if (fillsFirst(node, value, outer)) return fail(node, value, outer);
    for (const part of parts) {
      if (takesAsIs(part, value) || keepsMissing(part, value)) return value;
      if (!surelyRefuses(part, value) || (node.own as UnionSettings).ordered) break;
    }
    const scope = enter(node, outer, 0, outer.mode | Mode.Enclosed);
    // Only a union inside another, or inside a lazy schema, can meet an object twice.
    const memo = outer.mode & Mode.Enclosed ? memoOf(node, value, outer) : undefined;
    if (memo && hasMet(memo, value, outer)) return recall(memo, node, value, outer);
    const members = tags() && isShapeInput(value) ? pickMembers(found!, value, scope) : parts;
    let result: unknown;
    if (members.length === 1 && members !== parts) {
      result = members[0]!.attempt(members[0]!.node, value, scope);
      if (failed(result, scope)) result = failAs(node, value, outer);
    } else {
      result = search(node, members, value, outer, scope);
    }
    if (memo) remember(memo, value, result, outer);
    return result;
  };

  return {
    kind: "union",
    id: "union",
    name: "",
    attempt,
    settle: (options): UnionSettings => ({ ordered: !!option(options, "ordered") }),
    children: () => children,
    rebuild: (replace) => unionType(children.map(replace)),
    tags,
  };
}
