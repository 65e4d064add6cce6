import { nodeOf } from "../lib/contents/foreign.js";
import { reportOf } from "../lib/engine/failure.js";
import { failed, createScope } from "../lib/engine/scope.js";
import { withCallOptions } from "../lib/engine/create-node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { CheckResult, OptionsOf, ResultOf } from "../lib/types/schema.js";

/**
 * Runs a schema without throwing for a bad value, and without building an error.
 *
 * @example
 * check("12", ensureInteger); // { ok: true, value: 12 }
 * check("a", ensureInteger).issues; // [{ code: "type", path: [], message: "a is not an integer" }]
 */
export function check<S extends AnyEnsure>(value: unknown, schema: S): CheckResult<Infer<S>>;
/** Runs a schema under some options, without throwing for a bad value. */
export function check<S extends AnyEnsure, Given extends OptionsOf<S> | None = None>(
  value: unknown,
  schema: S,
  options?: Exact<Given, OptionsOf<S>>,
): CheckResult<ResultOf<S, Given>>;
export function check(value: unknown, schema: AnyEnsure, options?: unknown): CheckResult<unknown> {
  const node = withCallOptions(nodeOf(schema, "schema"), options);
  const scope = createScope();
  const result = node.def.attempt(node, value, scope);
  return failed(result, scope)
    ? { ok: false, issues: reportOf(scope.run.failure!).issues }
    : { ok: true, value: result };
}

export default check;
