import { nodeOf } from "../lib/contents/foreign.js";
import { reportOf } from "../lib/engine/failure.js";
import { failed, createScope } from "../lib/engine/scope.js";
import { withCallOptions } from "../lib/engine/create-node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { CheckResult, OptionsOf, ResultOf } from "../lib/types/schema.js";

/**
 * Runs a schema and returns `{ ok: true, value }` or `{ ok: false, issues }`. It does not throw for
 * a bad value.
 *
 * Messages quote the input. Before you log them or send them back, set `redact` on secret fields or
 * pass `messages: plainMessages`.
 *
 * @example
 * check("12", ensureInteger); // { ok: true, value: 12 }
 * check("a", ensureInteger).issues; // [{ code: "type", path: [], message: "a is not an integer" }]
 */
export function check<S extends SchemaArgument>(value: unknown, schema: S): CheckResult<Infer<S>>;
/**
 * Runs a schema with options, and returns `{ ok: true, value }` or `{ ok: false, issues }`.
 *
 * Messages quote the input, unless you set `redact` or `messages: plainMessages`.
 */
export function check<S extends SchemaArgument, Given extends OptionsOf<S> | None = None>(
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
