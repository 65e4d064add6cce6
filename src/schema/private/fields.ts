import { mistake } from "../../lib/options.js";
import type { Node } from "../../lib/protocol.js";
import { toShortString } from "../../lib/to-short-string.js";
import { isShapeInput } from "./shape-type.js";
import { nodeOf } from "./node.js";

/** The node of each field, in order. */
export function fieldNodes(fields: unknown): Node[] {
  if (!isShapeInput(fields)) mistake("fields", "an object of schemas");
  return Object.entries(fields as object).map(([key, schema]) =>
    nodeOf(schema, `Field ${toShortString(key)}`),
  );
}
