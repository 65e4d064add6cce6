import type { Fault } from "../lib/arguments/faults.js";
import { mistake } from "../lib/arguments/options/mistake.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { ensureOf } from "../lib/engine/call.js";
import type { SchemaType } from "../lib/engine/description.js";
import type { Node } from "../lib/engine/node.js";
import { settle } from "../lib/engine/settle.js";
import type { Shape } from "../lib/types/schema.js";
import { completed } from "./private/create-schema.js";
import { isRequest, refusing } from "./private/request.js";
import { layoutOfKeys, loosen, type Matcher, namesOf } from "./private/shape/input.js";
import { readField } from "./private/shape/read-fields.js";
import { shapeType } from "./private/shape/type.js";

const SEVERAL: Fault = {
  code: "ambiguous",
  expected: "the only value",
  cause: "two keys are spelled like its field",
};

function matcherFor(keys: readonly string[]): Matcher {
  const { places } = layoutOfKeys(keys.map(loosen));
  if (places.size < keys.length)
    mistake("The fields", "different in more than case, spaces, _ and -");
  return (input) => {
    const { object } = input;
    const names = namesOf(object);
    const found = [...keys];
    const parts = [...input.parts];
    for (const name of names) {
      const place = input.places.has(name) ? undefined : places.get(loosen(name));
      if (place === undefined) continue;
      const key = keys[place]!;
      if (isRequest(object) ? names.includes(key) : readField(object, key) !== undefined) continue;
      if (found[place] === key) found[place] = name;
      else parts[place] = refusing(parts[place]!, SEVERAL);
    }
    return { ...layoutOfKeys(found), object, parts };
  };
}

function looseType(fields: object, children: readonly Node[]): SchemaType {
  return {
    ...shapeType(fields, children, matcherFor(Object.keys(fields))),
    loose: true,
    rebuild: (replace) => looseType(fields, children.map(replace)),
  };
}

/**
 * The same shape, where a key matches its field whatever its case, spaces, `_`, `-` or byte-order
 * mark. The exact key wins, and two loose ones are ambiguous.
 *
 * @example
 * looseKeys(shape({ logLevel: parseString }))({ LOG_LEVEL: "info" }); // { logLevel: "info" }
 */
export function looseKeys<T, F, Bound>(aShape: Shape<T, F, Bound>): Shape<T, F, Bound> {
  const node = nodeOf(aShape, "shape");
  const { fields, children } = node.type as SchemaType;
  if (!fields) mistake("shape", "made by shape");
  return ensureOf(settle(completed(looseType(fields, children!(node))), node.options));
}

export default looseKeys;
