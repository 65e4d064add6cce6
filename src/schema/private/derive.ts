/* What `pick`, `omit` and `extend` share: making a shape from a base shape. */
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { isEmptyObject } from "../../lib/brands/plain.js";
import { nodeOf } from "../../lib/contents/foreign.js";
import type { Node, Def } from "../../lib/engine/node.js";
import { toShortString } from "../../lib/to-short-string.js";
import type { PlainObject } from "../../lib/types/values.js";
import { hasOwn } from "../../lib/values/properties.js";
import { createSchema } from "./create-schema.js";
import { fieldNodes } from "./fields.js";
import { derivedDef } from "./json/derived.js";

/** These options describe the base's whole value, so they would be wrong for other fields. */
const WHOLE_VALUE_OPTIONS = [
  "default",
  "makeDefault",
  "isOptional",
  "fallback",
  "description",
  "jsonSchema",
];

/** An empty `defaultInput` only gives each field its own default, so it is right for any fields. */
function fitsOtherFields([key, value]: [string, unknown]): boolean {
  if (key === "defaultInput") return isEmptyObject(value);
  return !WHOLE_VALUE_OPTIONS.includes(key);
}

/** Makes a schema from a def, with those options of the node that still apply. */
export function withOptionsOf({ options }: Node, def: Def): never {
  const kept = Object.entries(options).filter(fitsOtherFields);
  return createSchema(def, kept.length ? Object.fromEntries(kept) : undefined);
}

/** The base's fields. Throws a usage error if the base is not a shape. */
export function fieldsOf({ def }: Node): PlainObject {
  return (def.fields as PlainObject | undefined) ?? usageError("base", "made by shape");
}

/** Makes a shape like `base`, with these fields. */
export function withFields(base: Node, fields: PlainObject): never {
  const nodes = fieldNodes(fields);
  return withOptionsOf(base, derivedDef(base, base.def.withFields!(Object.freeze(fields), nodes)));
}

/** Makes a shape with only the named fields, or with all the others. */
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
