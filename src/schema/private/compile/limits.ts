/* What one generated function may hold. Whatever does not fit is left to other functions. */
import type { Node } from "../../../lib/engine/node.js";

/** A schema that reuses its children would otherwise give code of exponential size. */
export const MAX_INLINE_DEPTH = 8;
export const MAX_INLINE_NODES = 400;

/**
 * The room in a function, in units of the code for one field, which is about 460 bytes of bytecode.
 * V8 does not optimize a function of more than 60 KB, and the interpreter is then the faster one.
 */
export const ROOM = 115;

/** The interpreter is slow on a very wide object, so up to here even unoptimized code beats it. */
const MAX_FIELDS = 500;

/** The room that a node's code takes, with a call for each of its children. */
export function roomFor(node: Node): number {
  const { length } = node.def.children!(node);
  return 1 + (node.def.kind === "union" ? 2 * length : length);
}

/** Whether a node is narrow enough to be the root of a generated function. */
export function fitsAFunction(node: Node): boolean {
  return roomFor(node) <= (node.def.kind === "shape" ? MAX_FIELDS : ROOM);
}
