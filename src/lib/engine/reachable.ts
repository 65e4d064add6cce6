import type { Node } from "./node.js";

/** A `lazy` that makes a new schema each time would give nodes without end. */
const MAX_NODES = 10_000;

/**
 * Lists a node and every node that `next` leads to, which by default is every node inside it.
 * Returns `undefined` if they cannot all be found.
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
      const source = node.def.kind === "lazy" ? node.def.lazySource : node;
      if (!entered.has(source)) for (const child of next(node) ?? []) found.add(child);
      entered.add(source);
    }
  } catch {
    // The function of a `lazy` has thrown, as it does while its schema is not yet defined.
    return;
  }
  return [...found];
}
