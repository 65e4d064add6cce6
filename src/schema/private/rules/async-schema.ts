/* Makes the public function of an async schema. */
import { createError } from "../../../lib/arguments/error.js";
import { merge, bindOptions } from "../../../lib/arguments/options/merge.js";
import { type Options, isOptions } from "../../../lib/arguments/options/read.js";
import { Protocol } from "../../../lib/arguments/protocol.js";
import type { AsyncInfo } from "../../../lib/engine/async.js";
import { reportOf } from "../../../lib/engine/failure.js";
import { type AsyncParts, innerOf, wrapInLayers } from "./async-parts.js";
import { type Outcome, runLayers } from "./run-async.js";

/**
 * An async schema carries this in place of a node. Whatever would run a schema reads its node's
 * version first, in every release, and so gets a usage error and cannot skip the rule. The getter is
 * inherited, so that a deep freeze does not call it.
 */
class RefusingNode {
  get version(): never {
    throw new TypeError(
      "An async schema cannot be used here: put its rule around the whole schema and give report a path, or call checkAsync",
    );
  }
}

/** The same parts with other options on the outermost layer. */
function withLastLayer(
  { inner, layers }: AsyncParts,
  bound: Options,
  options: Options,
): AsyncParts {
  return { inner, layers: [...layers.slice(0, -1), { ...layers.at(-1)!, bound, options }] };
}

export interface AsyncInfoWithParts extends AsyncInfo {
  readonly parts: AsyncParts;
}

/** `extraStandard` returns further properties for `~standard`. */
export function createAsyncSchema(
  parts: AsyncParts,
  extraStandard?: (schema: Function) => object,
): never {
  const { bound } = parts.layers.at(-1)!;
  const boundInner = innerOf(parts);

  function run(value: unknown, callOptions: unknown): Promise<Outcome> {
    if (!isOptions(callOptions)) return runLayers(boundInner, parts.layers, value);
    const called = withLastLayer(parts, bound, merge(bound, callOptions));
    return runLayers(innerOf(called), called.layers, value);
  }

  const schema = async (value: unknown, callOptions?: unknown): Promise<unknown> => {
    const { result, failure, options } = await run(value, callOptions);
    if (failure) throw createError(reportOf(failure), options, schema);
    return result;
  };

  async function validate(value: unknown, options?: { libraryOptions?: unknown }): Promise<object> {
    const { result, failure } = await run(value, options?.libraryOptions);
    return failure ? { issues: reportOf(failure).issues } : { value: result };
  }

  const info: AsyncInfoWithParts = {
    version: Protocol.Version,
    parts,
    described: wrapInLayers(boundInner, parts.layers, () => {}).at(-1)!,
    withStandard: (extra) => createAsyncSchema(parts, extra),
  };
  Object.defineProperties(schema, {
    "~ensurekit.node": { value: new RefusingNode() },
    "~async": { value: info },
  });
  return Object.assign(schema, {
    with(more: unknown): never {
      const options = bindOptions(bound, more);
      return createAsyncSchema(withLastLayer(parts, options, options), extraStandard);
    },
    "~standard": { version: 1, vendor: "ensurekit", validate, ...extraStandard?.(schema) },
  }) as never;
}
