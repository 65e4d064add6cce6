import { functionOption, type Options } from "../arguments/options/read.js";
import type { Node } from "../engine/node.js";
import { type PreparedNode, prepare } from "../engine/prepared.js";
import { toNode } from "./foreign.js";

/** An ensure function is prepared once, however many calls pass it as an option. */
const preparedNodes = /* @__PURE__ */ new WeakMap<Function, PreparedNode>();

/** The child that an option such as `ensureItem` names, if the option is set. */
export function childOption(options: Options, key: string): PreparedNode | undefined {
  const ensure = functionOption(options, key);
  if (!ensure) return;
  let prepared = preparedNodes.get(ensure);
  if (!prepared) {
    prepared = prepare(toNode(ensure, key));
    // A user's function is not cached. It is often a new one for each call, and its node holds the
    // option's name.
    if (prepared.node.def.kind !== "foreign") preparedNodes.set(ensure, prepared);
  }
  return prepared;
}

/** The settings of a type that has `ensureItem` or `ensurePropertyValue`. */
export interface Contents {
  readonly child: PreparedNode | undefined;
}

export function childrenOf({ settings }: Node): Node[] {
  const { child } = settings as Contents;
  return child ? [child.node] : [];
}
