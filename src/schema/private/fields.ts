import { usageError } from "../../lib/arguments/options/usage-error.js";
import { nodeOf } from "../../lib/contents/foreign.js";
import type { Node } from "../../lib/engine/node.js";
import { toShortString } from "../../lib/to-short-string.js";
import { isShapeInput } from "./shape/def.js";

/** The node of each field, in order. Throws a usage error for a bad field. */
export function fieldNodes(fields: unknown): Node[] {
  if (!isShapeInput(fields)) usageError("fields", "an object of schemas");
  // Paths and JSON have no symbol keys, so such a field would be silently dropped.
  if (Object.getOwnPropertySymbols({ ...fields }).length)
    usageError("Each key", "a string, not a symbol");
  return Object.entries(fields).map(([key, schema]) =>
    nodeOf(schema, `Field ${toShortString(key)}`),
  );
}
