/* Runs the behaviour tables with `Intl` removed, and prints how they fare. */
import { failuresOf } from "../tables/harness.js";
import { allTables } from "../tables/index.js";
import { foreign } from "./hostile.js";

// The tables themselves ask `Intl` which locales and zones there are, so it is removed only now.
const rows = Object.values(allTables(foreign("globalThis"))).flat();
delete globalThis.Intl;

const all = failuresOf(rows);
const failures = all.filter((each) => !each.includes("needs Intl, which is missing"));
console.log(
  JSON.stringify({ rows: rows.length, needIntl: all.length - failures.length, failures }),
);
