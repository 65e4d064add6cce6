/*
 * Fastify's validator converts a value to the `type` of each `anyOf` branch that it tries, and does
 * not undo that. For "string or number", it would turn 5 into "5". It converts nothing for a branch
 * with no `type`, or for a list of types that includes the value's own.
 */
import type { Json } from "./context.js";

const isLiteral = (schema: Json): boolean =>
  schema.type === "null" || "enum" in schema || "const" in schema;

function withoutType({ type, ...rest }: Json): Json {
  return type === "null" ? { enum: [null], ...rest } : rest;
}

/**
 * Keywords that apply to a value of any type. After a merge, they would apply to the other types
 * too.
 */
const FOR_ANY_TYPE = ["anyOf", "allOf", "not", "$ref", "description", "title", "default"];

/**
 * Merges schemas of different types into one with a list of types. Returns `undefined` if their
 * keywords would clash.
 */
function mergeTypes(schemas: readonly Json[]): Json | undefined {
  const types = schemas.flatMap(({ type }) => type as string);
  const kinds = types
    .filter((type) => type !== "null")
    .map((type) => (type === "integer" ? "number" : type));
  const canMerge =
    new Set(kinds).size === kinds.length &&
    schemas.every((schema) => schema.type && !FOR_ANY_TYPE.some((key) => key in schema));
  return canMerge ? Object.assign({}, ...schemas, { type: [...new Set(types)] }) : undefined;
}

/**
 * A schema for any of the branches, arranged so that a valid value is converted as rarely as
 * possible.
 */
export function withoutCoercion(branches: readonly Json[]): Json {
  const literals = branches.filter(isLiteral).map(withoutType);
  const typed = branches.filter((schema) => !isLiteral(schema));
  const merged = typed.length > 1 ? mergeTypes(typed) : undefined;
  // An earlier branch would convert a `null` that a later one accepts.
  const needsNullFirst =
    !merged && typed.slice(1).some(({ type }) => Array.isArray(type) && type.includes("null"));
  const all = [
    ...(needsNullFirst ? [{ enum: [null] }] : []),
    ...literals,
    ...(merged ? [merged] : typed),
  ];
  return all.length === 1 ? all[0]! : { anyOf: all };
}
