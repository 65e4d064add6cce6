/*
 * A union's first look at a value, with the quick checks of its members. It calls no user's
 * function.
 */
import { hasFallback } from "../../../lib/engine/queries.js";
import {
  type PreparedNode,
  prepare,
  QuickCheck,
  passesQuickCheck,
} from "../../../lib/engine/prepared.js";

export interface Scan {
  /** The members before this index cannot accept the value without converting it. */
  readonly index: number;
  /** Whether the member at the index has passed its quick check. */
  readonly isMatch: boolean;
}

/** Whether a member that has failed its quick check cannot accept the value without converting it. */
function isRuledOut({ quickCheck, node }: PreparedNode, value: unknown): boolean {
  // The exceptions: a missing value may get a default, blank text is missing to a parser, and an
  // integer type accepts -0.
  return (
    quickCheck !== QuickCheck.None && value != null && value !== 0 && node.def.kind !== "parser"
  );
}

/**
 * Finds the first member that is not ruled out. An ordered union stops at its first member, which
 * may convert the value.
 */
export function scanMembers(
  members: readonly PreparedNode[],
  value: unknown,
  isOrdered: boolean,
): Scan {
  let index = 0;
  for (; index < members.length; index++) {
    if (passesQuickCheck(members[index]!, value)) return { index, isMatch: true };
    if (isOrdered || !isRuledOut(members[index]!, value)) break;
  }
  return { index, isMatch: false };
}

/** A member without its rules and transforms: the schema that gets the value first. */
export function coreOf(member: PreparedNode): PreparedNode {
  const { node } = member;
  const hasCore = node.def.callsUserOnResult && !hasFallback(node);
  return hasCore ? coreOf(prepare(node.def.inputs!(node)[0]!)) : member;
}
