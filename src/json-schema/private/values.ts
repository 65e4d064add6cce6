/* Schemas for particular values, and for alternatives. */
import { isPlain } from "../../lib/brands/plain.js";
import { withoutCoercion } from "./coercion.js";
import { type Context, type Json, keywords } from "./context.js";

/** A copy of the value in a list, or `undefined` if JSON cannot represent it. -0 becomes 0. */
export function asJson(
  value: unknown,
  parents: readonly unknown[] = [],
): [copy: unknown] | undefined {
  if (value === null || /^(?:string|boolean)$/.test(typeof value)) return [value];
  if (Number.isFinite(value)) return [(value as number) + 0];
  const isList = Array.isArray(value);
  if (!(isList || isPlain(value)) || parents.includes(value)) return;
  const entries = isList
    ? [...value.entries()]
    : Object.entries(value).filter(([, item]) => item !== undefined);
  const copies = entries.map(([, item]) => asJson(item, [...parents, value]));
  if (copies.includes(undefined)) return;
  return [
    isList
      ? copies.map((copy) => copy![0])
      : Object.fromEntries(entries.map(([key], index) => [key, copies[index]![0]])),
  ];
}

export function typeOfJson(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** OpenAPI 3.0 has no type `null`, and its `nullable` needs a type beside it. */
function nullSchema({ target }: Context): Json {
  return target === "openapi-3.0"
    ? { type: "string", nullable: true, enum: [null] }
    : { type: "null" };
}

/** A schema for any of these, with nested `anyOf`s flattened and duplicates removed. */
export function anyOfSchemas(schemas: readonly Json[], context?: Context): Json {
  const all = schemas.flatMap((each) =>
    Object.keys(each).join() === "anyOf" ? (each.anyOf as Json[]) : [each],
  );
  if (all.some((each) => !Object.keys(each).length)) return {};
  const distinct = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  if (distinct.length === 1) return distinct[0]!;
  return context?.mayCoerce ? withoutCoercion(distinct) : { anyOf: distinct };
}

/** The schema with `null` allowed, in the shortest form that the target has. */
export function orNull(schema: Json, context: Context): Json {
  const { type } = schema;
  if (schema.nullable || [type].flat().includes("null")) return schema;
  const isSimple =
    typeof type === "string" && !["enum", "const", "not", "allOf"].some((key) => key in schema);
  if (!isSimple) return anyOfSchemas([schema, nullSchema(context)], context);
  return context.target === "openapi-3.0"
    ? { ...schema, nullable: true }
    : { ...schema, type: [type, "null"] };
}

/** A schema that accepts exactly these JSON values. */
export function enumOf(values: readonly unknown[], context: Context): Json {
  const present = values.filter((value) => value !== null);
  if (!present.length) return values.length ? nullSchema(context) : { not: {} };
  const types = [...new Set(values.map(typeOfJson))];
  const [type, other] = types.filter((each) => each !== "null");
  const isConstant = present.length === 1 && context.target !== "openapi-3.0";
  const schema = keywords({
    type: other || type === "array" ? undefined : type,
    ...(isConstant ? { const: present[0] } : { enum: present }),
  });
  return present.length < values.length ? orNull(schema, context) : schema;
}

/** The members of a `oneOf` as JSON values, or `undefined` if JSON cannot represent one of them. */
export function jsonMembersOf(literals: ReadonlySet<unknown>): unknown[] | undefined {
  const members = [...literals].filter((value) => value !== undefined);
  // An object is compared by identity, which JSON does not keep.
  const areAllJson = members.every((value) => Object(value) !== value && asJson(value));
  return areAllJson ? members.map((value) => asJson(value)![0]) : undefined;
}
