import { isArray } from "../../array/is.js";
import { constrainArray } from "../../lib/constraints/sized.js";
import type { Walk } from "../../lib/container.js";
import type { Node } from "../../lib/protocol.js";
import { containerAttempt } from "./container.js";
import type { SchemaType } from "./node.js";

/** The type of `arrayOf` and of `tuple`, which differ in how they walk the array. */
export function listType(
  kind: "array" | "tuple",
  children: readonly Node[],
  walk: Walk<unknown[]>,
): SchemaType {
  const attempt = containerAttempt(isArray, constrainArray, walk);
  return { kind, name: "an array", attempt, constrain: constrainArray, children: () => children };
}
