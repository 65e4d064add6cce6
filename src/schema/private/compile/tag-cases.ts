import type { Node } from "../../../lib/engine/node.js";
import { reachable } from "../../../lib/engine/reachable.js";
import type { UnionDef } from "../union/def.js";

/**
 * Whether a node's wrappers lead to a `lazy`, whose function must not be called before the schema
 * is first used.
 */
export function reachesLazy(root: Node): boolean {
  const next = (node: Node): readonly Node[] | undefined =>
    node.def.kind === "lazy" || !node.def.inputs ? undefined : node.def.children!(node);
  return reachable(root, next)?.some(({ def }) => def.kind === "lazy") ?? true;
}

export interface TagCases {
  readonly key: string;
  readonly members: [tags: unknown[], member: Node][];
}

/** The cases of a `switch` on a union's tag, or `undefined` unless each tag selects one member. */
export function tagCases(union: Node): TagCases | undefined {
  const tags = reachesLazy(union) ? null : (union.def as UnionDef).tags();
  if (!tags || tags.unknown.length > 1) return;
  const byMember = new Map<Node, unknown[]>();
  for (const [tag, [member]] of tags.members) {
    byMember.set(member!.node, [...(byMember.get(member!.node) ?? []), tag]);
  }
  return {
    key: tags.key,
    members: [...byMember].map(([member, memberTags]) => [memberTags, member]),
  };
}
