/* What builders ask of their children's descriptions. */
import { given, option } from "../arguments/options/read.js";
import type { Node } from "./node.js";
import { reachable } from "./reachable.js";
import { Trait } from "./traits.js";

/** Whether a node's own options give something for a missing value. */
export function fills({ options, traits }: Node): boolean {
  return (
    !!(traits & Trait.Fills) &&
    (given(options, "default") ||
      (option(options, "makeDefault") ?? option(options, "defaultInput")) !== undefined ||
      !!option(options, "isOptional"))
  );
}

/** Whether a node's own options give something in the place of a missing or a bad value. */
export function hasSubstitute(node: Node): boolean {
  return fills(node) || given(node.options, "fallback");
}

export function isList({ type }: Node): boolean {
  return /^(?:array|array-like|iterable)$/.test(type.id);
}

/** The children that get a wrapper's input. */
export function inputsOf(node: Node): readonly Node[] | undefined {
  return node.type.inputs?.();
}

/** The children whose result a wrapper gives. */
export function outputsOf(node: Node): readonly Node[] | undefined {
  return node.type.outputs?.();
}

/** Whether the test holds for the node, or for one that its wrappers hand its value to. */
export function anyInput(node: Node, test: (node: Node) => boolean): boolean {
  return !!reachable(node, inputsOf)?.some(test);
}

export function takesMissing(node: Node): boolean {
  // No default applies inside `asIs`.
  const next = (each: Node): readonly Node[] | undefined =>
    each.type.kind === "as-is" ? [] : inputsOf(each);
  return (
    anyInput(node, ({ type }) => type.kind === "optional") || !!reachable(node, next)?.some(fills)
  );
}

/** Whether a node is sure to refuse `null` and `undefined`, a fallback apart. */
export function refusesMissing(root: Node): boolean {
  const refuses = (node: Node): boolean => {
    const { kind, values } = node.type;
    if (fills(node)) return false;
    return values
      ? !values.has(null) && !values.has(undefined)
      : /^(?:leaf|parser|shape|array|tuple|record|union|lazy|refine|transform|pipe)$/.test(kind);
  };
  return !!reachable(root, inputsOf)?.every(refuses);
}

/** Whether a shape leaves out the key where this field gives `undefined`. */
export function omitsKey(node: Node): boolean {
  return !!reachable(node, outputsOf)?.some(({ type }) => type.kind === "optional");
}

/** A node and all inside it, as far as any `lazy`, which is not asked for its schema. */
export function eagerNodesOf(root: Node): Node[] | undefined {
  return reachable(root, (node) => (node.type.kind === "lazy" ? [] : node.type.children?.(node)));
}

export function holdsUnion(node: Node): boolean {
  return eagerNodesOf(node)?.some(({ type }) => type.kind === "union") ?? true;
}
