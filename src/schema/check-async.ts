import { isAsyncSchema } from "../lib/engine/async.js";
import type { AnyAsync, PartsHolder, AsyncSchema } from "../lib/types/async.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer, None, Exact } from "../lib/types/result.js";
import type { CheckResult, OptionsOf, ResultOf } from "../lib/types/schema.js";
import { check } from "./check.js";

/**
 * Runs a schema that may have async rules, and resolves to `{ ok: true, value }` or `{ ok: false,
 * issues }`. It does not reject for a bad value, but it does if a rule throws.
 *
 * @example
 * const ensureFree = withAsyncRule(ensureString, async (_, report) => report("%v is taken"));
 * (await checkAsync("ada", ensureFree)).issues[0].message; // "ada is taken"
 */
export function checkAsync<S extends SchemaArgument | AnyAsync>(
  value: unknown,
  schema: S,
): Promise<CheckResult<Infer<S>>>;
/** Runs a schema that may have async rules with options, and resolves to its value or its issues. */
export function checkAsync<
  S extends SchemaArgument | AnyAsync,
  Given extends OptionsOf<PartsHolder<S>> | None = None,
>(
  value: unknown,
  schema: S,
  options?: Exact<Given, OptionsOf<PartsHolder<S>>>,
): Promise<CheckResult<ResultOf<PartsHolder<S>, Given>>>;
export async function checkAsync(
  value: unknown,
  schema: unknown,
  options?: None,
): Promise<CheckResult<unknown>> {
  if (!isAsyncSchema(schema)) return check(value, schema as AnyEnsure, options);
  // Standard Schema is the same in every release.
  const { validate } = (schema as unknown as AsyncSchema)["~standard"];
  const result = await validate(value, { libraryOptions: options });
  return result.issues
    ? { ok: false, issues: [...result.issues] }
    : { ok: true, value: result.value };
}

export default checkAsync;
