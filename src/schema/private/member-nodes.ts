import { usageError } from "../../lib/arguments/options/usage-error.js";
import { nodeOf, A_SCHEMA } from "../../lib/contents/foreign.js";
import type { Node } from "../../lib/engine/node.js";

/** The nodes of the arguments of `union` or `pipe`. `noun` is what a usage error calls one of them. */
export function memberNodes(members: readonly unknown[], noun: string): Node[] {
  return members.map((member, index) => {
    const subject = `${noun} ${index}`;
    if (Array.isArray(member))
      usageError(
        subject,
        `${A_SCHEMA}. Pass the schemas as separate arguments, and not in an array`,
      );
    return nodeOf(member, subject);
  });
}
