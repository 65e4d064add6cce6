/* Questions that builders, `compile` and `toJsonSchema` ask about a node. */
import { hasOption, getOption } from "../arguments/options/read.js";
import type { Node } from "./node.js";
import { reachable } from "./reachable.js";
import { OptionFlag } from "./option-flags.js";

/** Whether a node has a default of any kind, including `isOptional`. */
export function hasDefault({ options, flags }: Node): boolean {
  return (
    !!(flags & OptionFlag.AnyDefault) &&
    (hasOption(options, "default") ||
      (getOption(options, "makeDefault") ?? getOption(options, "defaultInput")) !== undefined ||
      !!getOption(options, "isOptional"))
  );
}

export function hasFallback({ options }: Node): boolean {
  return hasOption(options, "fallback");
}

export function hasDefaultOrFallback(node: Node): boolean {
  return hasDefault(node) || hasFallback(node);
}

export function isList({ def }: Node): boolean {
  return !!def.isList;
}

/** The children that get a wrapper's input, or `undefined` if the node is not a wrapper. */
export function inputsOf(node: Node): readonly Node[] | undefined {
  return node.def.inputs?.(node);
}

/** The children whose result a wrapper returns. */
export function outputsOf(node: Node): readonly Node[] | undefined {
  return node.def.outputs?.(node);
}

/**
 * Whether the test holds for the node, or for any node that gets the same input through its
 * wrappers.
 */
export function anyInput(node: Node, test: (node: Node) => boolean): boolean {
  return !!reachable(node, inputsOf)?.some(test);
}

/** Whether nothing but a default, or a child, can make a node accept a missing value. */
function needsValue({ def }: Node): boolean {
  if (def.literals) return !def.literals.has(null) && !def.literals.has(undefined);
  switch (def.kind) {
    case "leaf":
    case "parser":
    case "one-of":
    case "shape":
    case "array":
    case "tuple":
    case "record":
    case "union":
    case "lazy":
    case "refine":
    case "transform":
    case "pipe":
      return true;
    case "anything":
    case "guard":
    case "foreign":
    case "optional":
    case "nullable":
    case "json":
    case "as-is":
    case "form":
      return false;
  }
}

/**
 * What a node does with `null` and `undefined`, not counting `fallback`. The answer is `"unknown"`
 * if it depends on which of the two it gets, or on a user's function.
 */
export function onMissing(root: Node): "accepts" | "rejects" | "unknown" {
  const nodes = reachable(root, inputsOf);
  // No default applies inside `asIs`.
  const outsideAsIs = reachable(root, (node) => (node.def.kind === "as-is" ? [] : inputsOf(node)));
  if (nodes?.some(({ def }) => def.kind === "optional") || outsideAsIs?.some(hasDefault))
    return "accepts";
  return nodes?.every(needsValue) ? "rejects" : "unknown";
}

/** How many items a tuple needs. Those at its end that accept a missing value may be left out. */
export function requiredCount(items: readonly Node[]): number {
  return items.findLastIndex((item) => onMissing(item) !== "accepts") + 1;
}

/** Whether a shape leaves out the key when this field returns `undefined`. */
export function omitsKey(node: Node): boolean {
  return !!reachable(node, outputsOf)?.some(({ def }) => def.kind === "optional");
}

/** A node and all the nodes inside it. It stops at each `lazy`, whose schema may not exist yet. */
export function eagerNodesOf(root: Node): Node[] | undefined {
  return reachable(root, (node) => (node.def.kind === "lazy" ? [] : node.def.children?.(node)));
}

export function containsUnion(node: Node): boolean {
  return eagerNodesOf(node)?.some(({ def }) => def.kind === "union") ?? true;
}
