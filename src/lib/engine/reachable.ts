import type { Node } from "./node.js";

/** A `lazy` that makes a new schema each time has no end. */
const MAX_NODES = 10_000;

/**
 * A node, and once each those that `next` leads to: by default, all inside it. `undefined` where
 * they cannot all be found.
 */
export function reachable(
  root: Node,
  next = (node: Node): readonly Node[] | undefined => node.def.children?.(node),
): Node[] | undefined {
  const found = new Set([root]);
  const entered = new Set<unknown>();
  try {
    for (const node of found) {
      if (found.size > MAX_NODES) return;
      const source = node.def.lazySource ?? node;
      if (!entered.has(source)) for (const child of next(node) ?? []) found.add(child);
      entered.add(source);
    }
  } catch {
    // A lazy schema that cannot be made yet.
    return;
  }
  return [...found];
}
