import { functionOption, type Options } from "../arguments/options/read.js";
import type { Node } from "../engine/node.js";
import { type Part, partOf } from "../engine/part.js";
import { toNode } from "./foreign.js";

/** A function's part is worked out once, however many calls pass it. */
const parts = /* @__PURE__ */ new WeakMap<Function, Part>();

/** The part for `ensureItem` or `ensurePropertyValue`, where that option is given. */
export function childOption(options: Options, key: string): Part | undefined {
  const ensure = functionOption(options, key);
  if (!ensure) return;
  let part = parts.get(ensure);
  if (!part) {
    part = partOf(toNode(ensure, key));
    // A user's function is often a new one for each call, and its node names the option.
    if (part.node.def.kind !== "foreign") parts.set(ensure, part);
  }
  return part;
}

/** What a leaf with contents settles. */
export interface Contents {
  readonly child: Part | undefined;
}

export function childrenOf({ own }: Node): Node[] {
  const { child } = own as Contents;
  return child ? [child.node] : [];
}
