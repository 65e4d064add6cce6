import { callOptions } from "../lib/options.js";
import { createRun } from "../lib/run.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Exact, None } from "../lib/types/result.js";
import type { CheckResult, OptionsOf, ResultOf } from "../lib/types/schema.js";
import { nodeOf } from "./private/node.js";

/**
 * Runs a schema without throwing for a bad value, and without building an error.
 *
 * @example
 * check("12", ensureInteger); // { ok: true, value: 12 }
 * check("a", ensureInteger).issues; // [{ code: "type", path: [], message: "a is not an integer" }]
 */
export function check<S extends AnyEnsure, Given extends OptionsOf<S> | None = None>(
  value: unknown,
  schema: S,
  options?: Exact<Given, OptionsOf<S>> & OptionsOf<S>,
): CheckResult<ResultOf<S, Given>> {
  const node = nodeOf(schema, "schema");
  const run = createRun();
  const result = node.attempt(node, value, callOptions(node.options, options), run);
  return result === run ? { ok: false, issues: run.issues } : { ok: true, value: result as never };
}

export default check;
