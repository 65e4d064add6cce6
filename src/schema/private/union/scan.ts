/* A union's first look at a value, by the quick checks of its members. It calls nothing of the user's. */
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
  // A default may replace a missing value, which blank text is to a parser. An integer type accepts -0.
  return (
    quickCheck !== QuickCheck.None && value != null && value !== 0 && node.def.kind !== "parser"
  );
}

/** Finds the first member that is not ruled out. In an ordered union that is the first of all, which may convert. */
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

/** The schema inside a member's rules and transforms, which is the first to get its value. */
export function coreOf(member: PreparedNode): PreparedNode {
  const { node } = member;
  const hasCore = node.def.callsUserOnResult && !hasFallback(node);
  return hasCore ? coreOf(prepare(node.def.inputs!()[0]!)) : member;
}
