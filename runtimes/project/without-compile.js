/* The package as a program sees it that never calls `compile`. */
import { union } from "./node_modules/ensurekit/dist/esm/index.js";

export * from "./node_modules/ensurekit/dist/esm/index.js";

export function compile(schema) {
  // Refuses what is no schema, as `compile` does.
  union(schema);
  return schema;
}
