import { failuresOf } from "./tables/harness.js";
import { allTables } from "./tables/index.js";

/** Runs every behaviour table. */
export function report(realm) {
  const rows = Object.values(allTables(realm)).flat();
  return { rows: rows.length, failures: failuresOf(rows) };
}
