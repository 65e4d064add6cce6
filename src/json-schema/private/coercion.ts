/*
 * Fastify's validator converts a value to the `type` of the first branch of an `anyOf` that it tries,
 * and leaves it so. A branch with no `type` converts nothing, nor does a list of types that has the value's.
 */
import type { Json } from "./context.js";

const isLiteral = (schema: Json): boolean =>
  schema.type === "null" || "enum" in schema || "const" in schema;

function untyped({ type, ...rest }: Json): Json {
  return type === "null" ? { enum: [null], ...rest } : rest;
}

/** Keywords that hold for a value of any type, and so cannot be shared between types. */
const GENERAL = ["anyOf", "allOf", "not", "$ref", "description", "title", "default"];

/** One schema with a list of types, where each of the schemas is about another type. */
function joined(schemas: readonly Json[]): Json | undefined {
  const types = schemas.flatMap(({ type }) => type as string);
  const kinds = types
    .filter((type) => type !== "null")
    .map((type) => (type === "integer" ? "number" : type));
  const isApart =
    new Set(kinds).size === kinds.length &&
    schemas.every((schema) => schema.type && !GENERAL.some((key) => key in schema));
  return isApart ? Object.assign({}, ...schemas, { type: [...new Set(types)] }) : undefined;
}

/** A schema for any of the branches, which leaves a value of one of them alone as far as that can be. */
export function withoutCoercion(branches: readonly Json[]): Json {
  const literals = branches.filter(isLiteral).map(untyped);
  const typed = branches.filter((schema) => !isLiteral(schema));
  const whole = typed.length > 1 ? joined(typed) : undefined;
  // An earlier branch would convert the `null` that a later one takes.
  const hasNull =
    !whole && typed.slice(1).some(({ type }) => Array.isArray(type) && type.includes("null"));
  const all = [...(hasNull ? [{ enum: [null] }] : []), ...literals, ...(whole ? [whole] : typed)];
  return all.length === 1 ? all[0]! : { anyOf: all };
}
