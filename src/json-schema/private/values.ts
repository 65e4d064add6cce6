/* Schemas that name values: `null`, the members of an enum, and defaults. */
import { isPlain } from "../../lib/brands/plain.js";
import { withoutCoercion } from "./coercion.js";
import { type Context, type Json, keywords, outsideTools, tell } from "./context.js";

/** A copy of the value, if JSON can hold it. */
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

export function anyOfSchemas(schemas: readonly Json[], context?: Context): Json {
  const all = schemas.flatMap((each) =>
    Object.keys(each).join() === "anyOf" ? (each.anyOf as Json[]) : [each],
  );
  if (all.some((each) => !Object.keys(each).length)) return {};
  const distinct = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  if (distinct.length === 1) return distinct[0]!;
  return context?.mayCoerce ? withoutCoercion(distinct) : { anyOf: distinct };
}

export function orNull(schema: Json, context: Context): Json {
  const { type, description, ...rest } = schema;
  if (context.isTools)
    return tell(anyOfSchemas([keywords({ type, ...rest }), nullSchema(context)]), description);
  if (schema.nullable || [type].flat().includes("null")) return schema;
  const isSimple =
    typeof type === "string" && !["enum", "const", "not", "allOf"].some((key) => key in schema);
  if (!isSimple) return anyOfSchemas([schema, nullSchema(context)], context);
  return context.target === "openapi-3.0"
    ? { ...schema, nullable: true }
    : { ...schema, type: [type, "null"] };
}

/** The schema of some values, all of which JSON can hold. */
export function enumOf(values: readonly unknown[], context: Context): Json {
  const present = values.filter((value) => value !== null);
  if (!values.length && context.isTools) outsideTools("undefined", "use optional", context);
  if (!present.length) return values.length ? nullSchema(context) : { not: {} };
  const types = [...new Set(values.map(typeOfJson))];
  if (context.isTools) {
    const ofType = (each: string): Json => ({
      type: each,
      enum: present.filter((value) => typeOfJson(value) === each),
    });
    return anyOfSchemas(
      types.map((each) => (each === "null" ? nullSchema(context) : ofType(each))),
    );
  }
  const [type, other] = types.filter((each) => each !== "null");
  const isConstant = present.length === 1 && context.target !== "openapi-3.0";
  const schema = keywords({
    type: other || type === "array" ? undefined : type,
    ...(isConstant ? { const: present[0] } : { enum: present }),
  });
  return present.length < values.length ? orNull(schema, context) : schema;
}
