/* Lets the engine run a leaf. The leaf itself knows nothing about the engine. */
import type { Constrain } from "../arguments/constraints/constrain.js";
import { convert, reasonOfType, type LeafDef, type BaseNode } from "../arguments/leaf.js";
import { Protocol } from "../arguments/protocol.js";
import { fail } from "./fail.js";
import type { Attempt, Node, Def } from "./node.js";
import { skipsUserCode, isStrict, type Scope } from "./scope.js";
import { createNode } from "./create-node.js";
import { OptionFlag } from "./option-flags.js";

/** A leaf's def with what the engine adds. `compile` reads the leaf's own properties from it. */
export type FullLeafDef = Def & LeafDef;

/** Turning -0 into 0, as an integer type does, is not a conversion. */
function isConversion(value: unknown, result: unknown): boolean {
  return result !== value && !Object.is(result, value);
}

/** Returns `result` if it meets the node's constraints, and otherwise fails for `value`. */
export function constrained<T>(
  node: Node,
  value: unknown,
  result: T,
  scope: Scope,
  constrain: Constrain<T> | undefined,
): unknown {
  const { options, flags } = node;
  if (!(flags & OptionFlag.Constraint)) return result;
  const reason = constrain?.(
    result,
    flags & OptionFlag.UserCode && skipsUserCode(scope) ? { ...options, format: null } : options,
  );
  return reason ? fail(node, value, scope, reason) : result;
}

export function toFullDef(leaf: LeafDef): FullLeafDef {
  const attempt: Attempt = (node, value, scope) => {
    if (leaf.callsUser && value != null && skipsUserCode(scope)) return value;
    const strict = isStrict(node, scope);
    const result = convert(leaf, value, node.options, strict);
    if (result === null) return fail(node, value, scope, reasonOfType(leaf, value, strict));
    if (!strict && isConversion(value, result)) scope.run.conversions++;
    return constrained(node, value, result, scope, leaf.constrain);
  };
  return {
    ...leaf,
    kind: "leaf",
    attempt,
    readSettings: (options) => leaf.constrain?.(null, options),
  };
}

/** What the function of a leaf carries. The engine makes a full node from it on first use. */
type LeafNode = BaseNode<LeafDef> & Pick<Node, "version">;

const fullNodes = /* @__PURE__ */ new WeakMap<LeafNode, Node>();

/** The node of an ensure function, or `undefined` for any other function or another version. */
export function nodeIn(ensure: Function): Node | undefined {
  const carried = (ensure as { "~ensurekit.node"?: Node | LeafNode })["~ensurekit.node"];
  if (carried?.version !== Protocol.Version) return;
  if ("flags" in carried) return carried;
  let node = fullNodes.get(carried);
  if (!node) fullNodes.set(carried, (node = createNode(toFullDef(carried.def), carried.options)));
  return node;
}
