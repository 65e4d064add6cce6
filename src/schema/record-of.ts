import { constrainPlain } from "../lib/constraints/plain.js";
import type { Walk } from "../lib/container.js";
import { walkValues } from "../lib/contents/walk-record.js";
import { UNREADABLE } from "../lib/faults.js";
import { keysOf } from "../lib/properties.js";
import type { Node } from "../lib/protocol.js";
import { raise } from "../lib/run.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { EmptyOptions, EnsureOptions } from "../lib/types/options.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import type { PlainObject } from "../lib/types/values.js";
import { isPlainObject } from "../plain-object/is.js";
import { containerAttempt } from "./private/container.js";
import { createSchema } from "./private/create-schema.js";
import { nodeOf, type SchemaType } from "./private/node.js";

function recordType(children: readonly Node[]): SchemaType {
  const walk: Walk<PlainObject> = (node, object, options, run) => {
    const keys = keysOf(object);
    return keys
      ? walkValues(object, keys, children[0], run, {})
      : raise(node.type, object, options, run, UNREADABLE);
  };
  const attempt = containerAttempt<PlainObject>(isPlainObject, constrainPlain, walk);
  return { name: "a plain object", attempt, children: () => children, rebuild: recordType };
}

/**
 * A schema that turns a plain object with any keys into a new one, value by value.
 *
 * @example
 * recordOf(ensureInteger)({ a: "1", b: 2 }); // { a: 1, b: 2 }
 */
export function recordOf<
  S extends AnyEnsure,
  Given extends EnsureOptions<Record<string, Infer<S>>> & EmptyOptions = None,
>(
  value: S,
  options?: Exact<Given, EnsureOptions & EmptyOptions>,
): Schema<Record<string, Infer<S>>, EmptyOptions, Given> {
  return createSchema(recordType([nodeOf(value, "value")]), options);
}

export default recordOf;
