import { functionOption, type Options } from "../arguments/options/read.js";
import type { Node } from "../engine/node.js";
import { type PreparedNode, prepare } from "../engine/prepared.js";
import { toNode } from "./foreign.js";

/** A function's part is worked out once, however many calls pass it. */
const preparedNodes = /* @__PURE__ */ new WeakMap<Function, PreparedNode>();

/** The part for `ensureItem` or `ensurePropertyValue`, where that option is given. */
export function childOption(options: Options, key: string): PreparedNode | undefined {
  const ensure = functionOption(options, key);
  if (!ensure) return;
  let prepared = preparedNodes.get(ensure);
  if (!prepared) {
    prepared = prepare(toNode(ensure, key));
    // A user's function is often a new one for each call, and its node names the option.
    if (prepared.node.def.kind !== "foreign") preparedNodes.set(ensure, prepared);
  }
  return prepared;
}

/** What a leaf with contents settles. */
export interface Contents {
  readonly child: PreparedNode | undefined;
}

export function childrenOf({ settings }: Node): Node[] {
  const { child } = settings as Contents;
  return child ? [child.node] : [];
}
