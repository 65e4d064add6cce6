/* A shape that is made from another. */
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { nodeOf } from "../../lib/contents/foreign.js";
import type { Node, Def } from "../../lib/engine/node.js";
import { toShortString } from "../../lib/to-short-string.js";
import type { PlainObject } from "../../lib/types/values.js";
import { hasOwn } from "../../lib/values/properties.js";
import { isPlainObject } from "../../plain-object/is.js";
import { createSchema } from "./create-schema.js";
import { fieldNodes } from "./fields.js";

/** These speak of the base as a whole, and would not fit another value. */
const WHOLE_VALUE_OPTIONS = [
  "default",
  "makeDefault",
  "isOptional",
  "fallback",
  "description",
  "jsonSchema",
];

/** An empty `defaultInput` gives each field its own default, and so fits any fields. */
function fitsOtherFields([key, value]: [string, unknown]): boolean {
  if (key === "defaultInput") return isPlainObject(value) && !Object.keys(value).length;
  return !WHOLE_VALUE_OPTIONS.includes(key);
}

/** A schema of another type, under the rules of a node. */
export function withOptionsOf({ options }: Node, def: Def): never {
  const kept = Object.entries(options).filter(fitsOtherFields);
  return createSchema(def, kept.length ? Object.fromEntries(kept) : undefined);
}

/** The fields of a base that is a shape. */
export function fieldsOf({ def }: Node): PlainObject {
  return (def.fields as PlainObject | undefined) ?? usageError("base", "made by shape");
}

/** The shape with other fields. */
export function withFields(base: Node, fields: PlainObject): never {
  const nodes = fieldNodes(fields);
  return withOptionsOf(base, base.def.withFields!(Object.freeze(fields), nodes));
}

/** The shape with only the fields that the keys name, or with all but those. */
export function select(schema: unknown, keys: unknown, keepsNamed: boolean): never {
  const base = nodeOf(schema, "base");
  if (base.def.kind === "refine")
    usageError(
      "base",
      "a shape with no refine around it, since the rule may need the fields that go",
    );
  const fields = fieldsOf(base);
  if (!Array.isArray(keys)) usageError("keys", "an array");
  for (const key of keys)
    if (!hasOwn(fields, key)) usageError(`Key ${toShortString(key)}`, "one of the shape's fields");
  const named = new Set(keys.map(String));
  return withFields(
    base,
    Object.fromEntries(Object.entries(fields).filter(([key]) => named.has(key) === keepsNamed)),
  );
}
