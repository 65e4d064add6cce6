/* How the engine runs a leaf, which knows nothing of it. */
import { convert, faultOfType, type Leaf } from "../arguments/leaf.js";
import { type Mark, Protocol } from "../arguments/mark.js";
import { fail } from "./fail.js";
import type { Attempt, Node, Type } from "./node.js";
import { isStrict } from "./scope.js";
import { settle } from "./settle.js";
import { Trait } from "./traits.js";

/** A leaf's description is a part of its type, for `compile` to read. */
export type LeafType = Type & Leaf;

export function leafType(leaf: Leaf): LeafType {
  const { constrain } = leaf;
  const attempt: Attempt = (node, value, scope) => {
    const { options } = node;
    const strict = isStrict(node, scope);
    const { retry } = scope.run;
    const result =
      leaf.callsUser && retry
        ? retry.once(leaf.is, [value], () => convert(leaf, value, options, false))
        : convert(leaf, value, options, !!strict);
    if (result === null || (leaf.callsUser && strict && !Object.is(result, value)))
      return fail(node, value, scope, faultOfType(leaf, value, !!strict));
    const fault =
      node.traits & Trait.Calls && retry
        ? retry.once(options.format, [result], () => constrain?.(result, options))
        : node.traits & Trait.Constrains
          ? constrain?.(result, options)
          : undefined;
    return fault ? fail(node, value, scope, fault) : result;
  };
  return { ...leaf, kind: "leaf", attempt, settle: (options) => constrain?.(null, options) };
}

/** A leaf's node is made when the engine first meets its function. */
const leafNodes = /* @__PURE__ */ new WeakMap<Mark, Node>();

/** The node of an ensure function of this version. */
export function nodeIn(ensure: Function): Node | undefined {
  const mark = (ensure as { "~ensurekit.node"?: Node | Mark<Leaf> })["~ensurekit.node"];
  if (mark?.version !== Protocol.Version) return;
  if ("traits" in mark) return mark;
  let node = leafNodes.get(mark);
  if (!node) leafNodes.set(mark, (node = settle(leafType(mark.type), mark.options)));
  return node;
}
