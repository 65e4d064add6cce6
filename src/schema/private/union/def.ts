import { getOption } from "../../../lib/arguments/options/read.js";
import type { UnionSettings } from "../../../lib/engine/settings.js";
import { fail } from "../../../lib/engine/fail.js";
import { wasVisited, type Memo, memoOf, recall, remember } from "../../../lib/engine/memo.js";
import type { Node, Def } from "../../../lib/engine/node.js";
import { type PreparedNode, prepare } from "../../../lib/engine/prepared.js";
import { containsUnion } from "../../../lib/engine/queries.js";
import { failed, checksOutputType, Mode, type Scope } from "../../../lib/engine/scope.js";
import { isShapeInput } from "../shape/def.js";
import { failLikeChild, usesOwnDefault, attemptChild, wrapperBase } from "../wrapper.js";
import { createPredictor, type Predictor } from "./predict.js";
import { coreOf, type Scan, scanMembers } from "./scan.js";
import { isOrdered, memberScope, type Progress, search } from "./search.js";
import { findTags, pickMembers, type Tags } from "./tags.js";

export interface UnionDef extends Def {
  /** Generated code passes `progress` once it has tried some members itself. */
  readonly attempt: (node: Node, value: unknown, outer: Scope, progress?: Progress) => unknown;
  readonly tags: () => Tags | null;
}

/** Runs the only member that the value's tag allows. */
function attemptTagged(node: Node, member: PreparedNode, value: unknown, outer: Scope): unknown {
  const result = attemptChild(member, value, memberScope(node, outer));
  return failed(result, outer) ? failLikeChild(node, value, outer) : result;
}

/**
 * Stores a failure or the answer of a dry run. A real result is not stored, because each use of an
 * object must get its own `makeDefault` values.
 */
function memoize(
  memo: Memo,
  value: unknown,
  result: unknown,
  outer: Scope,
  conversions: number,
): void {
  if (failed(result, outer) || outer.mode & Mode.DryRun)
    remember(memo, value, result, outer, conversions);
  else memo.delete(value);
}

export function unionDef(children: readonly Node[]): UnionDef {
  const members = children.map(prepare);
  const cores = members.map(coreOf);
  // These are worked out on first use, since a lazy member has no schema before that.
  let foundTags: Tags | null | undefined;
  let predict: Predictor | undefined;
  let hasInnerUnion: boolean | undefined;

  function tags(): Tags | null {
    return foundTags === undefined ? (foundTags = findTags(members)) : foundTags;
  }

  /** The members that the value's tag allows, or `undefined` if the union has no tag. */
  function membersByTag(
    node: Node,
    value: unknown,
    outer: Scope,
  ): readonly PreparedNode[] | undefined {
    if (isShapeInput(value) && tags())
      return pickMembers(foundTags!, value, memberScope(node, outer));
  }

  /**
   * A union tries each member up to three times. In a union between two others that cost
   * multiplies, so it uses a memo.
   */
  function memoFor(node: Node, value: unknown, outer: Scope): Memo | undefined {
    const isBetweenUnions =
      outer.run.unionDepth > 0 && (hasInnerUnion ??= children.some(containsUnion));
    // The node cannot be the key, because a `lazy` around the union has already marked the value
    // under it.
    return isBetweenUnions ? memoOf(node.settings, node.settings, value, outer) : undefined;
  }

  /**
   * Runs the member that is sure to be chosen if it accepts the value. If there is no such member,
   * or it fails, falls back on the search.
   */
  function predictOrSearch(node: Node, value: unknown, outer: Scope, scan: Scan): unknown {
    const index = scan.isMatch ? scan.index : (predict ??= createPredictor(children))(value);
    if (index === undefined)
      return search(node, members, value, outer, { tried: scan.index, hasFailed: false });
    const result = attemptChild(members[index]!, value, memberScope(node, outer));
    return failed(result, outer)
      ? search(node, members, value, outer, { tried: index + 1, hasFailed: true })
      : result;
  }

  function attempt(node: Node, value: unknown, outer: Scope, progress?: Progress): unknown {
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);

    // A prediction is based on input types, so it is of no use when checking the output type.
    const mayPredict = !progress && !checksOutputType(outer);
    const scanned = mayPredict ? cores : members;
    const scan = scanMembers(scanned, value, isOrdered(node, outer));
    // If only a member's core has matched, its rule or transform still has to run.
    if (scan.isMatch && scanned[scan.index] === members[scan.index]) return value;

    const tagged = membersByTag(node, value, outer);
    if (tagged?.length === 1) return attemptTagged(node, tagged[0]!, value, outer);

    const memo = memoFor(node, value, outer);
    if (memo && wasVisited(memo, value)) return recall(memo, node, value, outer);

    const { conversions } = outer.run;
    const result =
      mayPredict && !tagged
        ? predictOrSearch(node, value, outer, scan)
        : search(node, tagged ?? members, value, outer, progress);
    if (memo) memoize(memo, value, result, outer, conversions);
    return result;
  }

  return {
    ...wrapperBase("union", () => children),
    hasSeparateChildren: false,
    attempt,
    readSettings: (options): UnionSettings => ({ ordered: !!getOption(options, "ordered") }),
    rebuild: (replace) => unionDef(children.map(replace)),
    tags,
  };
}
