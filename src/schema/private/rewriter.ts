import type { Node, Def } from "../../lib/engine/node.js";

/**
 * Makes a changed copy of a schema, and leaves the original alone. Each node is changed once,
 * however many parents it has, and the schema of a `lazy` only when it is first used.
 */
export class Rewriter {
  readonly #change: (node: Node, rewriter: Rewriter) => Node;
  readonly #results = new WeakMap<Node, Node>();
  readonly #lazySources = new Map<unknown, object>();

  constructor(change: (node: Node, rewriter: Rewriter) => Node) {
    this.#change = change;
  }

  rewrite(node: Node): Node {
    if (!this.#results.has(node)) {
      const result = this.#change(node, this);
      // A recursive schema can lead back to the result, which must not be changed again.
      this.#results.set(node, result).set(result, result);
    }
    return this.#results.get(node)!;
  }

  /** The same def around other children. By default, they are its own children, rewritten. */
  rebuild(def: Def, replace = (child: Node): Node => this.rewrite(child)): Def {
    const rebuilt = { ...def, ...def.rebuild?.(replace) };
    if (def.kind !== "lazy") return rebuilt;
    // Lazy schemas with the same source share their results, which the copy must not do with the
    // original.
    if (!this.#lazySources.has(def.lazySource)) this.#lazySources.set(def.lazySource, {});
    return { ...rebuilt, lazySource: this.#lazySources.get(def.lazySource) };
  }
}
