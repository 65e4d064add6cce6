import type { Reason } from "../lib/arguments/reasons.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { ensureOf } from "../lib/engine/call.js";
import { fail } from "../lib/engine/fail.js";
import type { Node, Def } from "../lib/engine/node.js";
import { createNode } from "../lib/engine/create-node.js";
import { type PreparedNode, QuickCheck } from "../lib/engine/prepared.js";
import { isList } from "../lib/engine/queries.js";
import { receiversOf } from "../lib/engine/receivers.js";
import { loosen } from "../lib/issues/near-key.js";
import type { Shape } from "../lib/types/schema.js";
import type { PlainObject } from "../lib/types/values.js";
import { asSchemaDef } from "./private/create-schema.js";
import { isRequest, sentByKey } from "./private/entries/request.js";
import { derivedDef } from "./private/json/derived.js";
import { indexKeys, type Matcher } from "./private/shape/input.js";
import { readField } from "./private/shape/read-fields.js";
import { shapeDef } from "./private/shape/def.js";

const SEVERAL: Reason = {
  code: "ambiguous",
  expected: "the only value",
  cause: "two keys are spelled like its field",
};

/**
 * The keys of an object or a request, and a function that reads one. A repeated key gives an array.
 */
function readKeys(
  object: PlainObject,
  acceptsList: (name: string) => boolean,
): [names: Iterable<string>, read: (name: string) => unknown] {
  if (!isRequest(object)) return [Object.keys(object), (name) => readField(object, name)];
  const sent = sentByKey(object, acceptsList);
  const read = (name: string): unknown => {
    const values = sent.get(name)?.values;
    return values?.length === 1 ? values[0] : values;
  };
  return [sent.keys(), read];
}

/** A copy of a field that rejects every value. Its options, such as `errorMessage`, still apply. */
function asAmbiguous(field: PreparedNode): PreparedNode {
  return {
    ...field,
    quickCheck: QuickCheck.None,
    attempt: (node, value, scope) => fail(node, value, scope, SEVERAL),
  };
}

function matcherFor(keys: readonly string[]): Matcher {
  const looseIndexes = indexKeys(keys.map(loosen)).indexes;
  if (looseIndexes.size < keys.length)
    usageError("The fields", "different in more than case, spaces, _ and -");
  return (input) => {
    const { object } = input;
    const [names, read] = readKeys(object, (name) =>
      receiversOf(input.fields[looseIndexes.get(loosen(name))!]?.node).some(isList),
    );
    const found = [...keys];
    const fields = [...input.fields];
    // The keys that stand for a field, and so are not unknown.
    const indexes = new Map(input.indexes);
    for (const name of names) {
      const index = indexes.has(name) ? undefined : looseIndexes.get(loosen(name));
      if (index === undefined || read(keys[index]!) !== undefined) continue;
      indexes.set(name, index);
      const [value, earlier] = [read(name), read(found[index]!)];
      if (earlier === undefined) found[index] = name;
      else if (value !== undefined && !Object.is(value, earlier))
        fields[index] = asAmbiguous(input.fields[index]!);
    }
    return { ...input, keys: found, indexes, fields };
  };
}

function looseDef(fields: object, children: readonly Node[]): Def {
  return {
    ...shapeDef(fields, children, matcherFor(Object.keys(fields))),
    isLoose: true,
    // The hint would only recommend `looseKeys`.
    missingKeyHints: undefined,
    withFields: looseDef,
    rebuild: (replace) => looseDef(fields, children.map(replace)),
  };
}

/**
 * Makes a copy of a shape whose keys match loosely, so that `LOG_LEVEL` fills `logLevel`. It
 * ignores case, spaces, `_`, `-` and a byte-order mark. An exact key wins, and two loose keys with
 * different values are rejected as ambiguous.
 *
 * @example
 * looseKeys(shape({ logLevel: parseString }))({ LOG_LEVEL: "info" }); // { logLevel: "info" }
 */
export function looseKeys<T, F, Bound>(aShape: Shape<T, F, Bound>): Shape<T, F, Bound> {
  const node = nodeOf(aShape, "shape");
  const { fields, children } = node.def;
  if (!fields) usageError("shape", "made by shape");
  return ensureOf(
    createNode(asSchemaDef(derivedDef(node, looseDef(fields, children!(node)))), node.options),
  );
}

export default looseKeys;
