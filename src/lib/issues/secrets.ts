import { REDACTED } from "../arguments/describe.js";
import { getOption } from "../arguments/options/read.js";
import type { Node } from "../engine/node.js";
import { reachable } from "../engine/reachable.js";

type Mask = (text: string) => string;

const hide: Mask = () => REDACTED;

/** The nodes of a schema are searched once, however many values it rejects. */
const masks = /* @__PURE__ */ new WeakMap<Node, Mask>();

function findMask(root: Node): Mask {
  const nodes = reachable(root);
  if (!nodes || nodes.some(({ options }) => getOption(options, "redact"))) return hide;
  const leaves = nodes.filter(({ def }) => def.mask && !def.children);
  return (text) => leaves.reduce((rest, leaf) => leaf.def.mask!(rest, leaf), text);
}

/**
 * The `mask` of a def that has children. A container's text includes its contents, so it is hidden
 * if any node inside has `redact`, or if those nodes cannot all be found.
 */
export function maskSecrets(text: string, node: Node): string {
  if (!masks.has(node)) masks.set(node, findMask(node));
  return masks.get(node)!(text);
}
