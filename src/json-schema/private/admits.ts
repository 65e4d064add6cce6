/*
 * A small validator for the JSON Schemas that this folder writes. It checks a `default` before that
 * is written. If it cannot tell, as for a `$ref`, it rejects the value.
 */
import { isIsoDateTime } from "../../format/is-iso-date-time.js";
import { isPlain } from "../../lib/brands/plain.js";
import type { PlainObject } from "../../lib/types/values.js";
import { hasOwn } from "../../lib/values/properties.js";
import type { Json } from "./context.js";
import { typeOfJson } from "./values.js";

/** The characters that RFC 3986 allows in a URI. */
const URI_CHARACTERS = /^[!#-;=?-[\]_a-z~]+$/;

function isOfType(value: unknown, type: unknown): boolean {
  return type === "integer" ? Number.isInteger(value) : type === typeOfJson(value);
}

function admitsNumber(schema: Json, value: number): boolean {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema as Record<
    string,
    number
  >;
  // In OpenAPI 3.0, `exclusiveMinimum` is a boolean that makes `minimum` exclusive.
  const above = schema.exclusiveMinimum === true ? minimum : exclusiveMinimum;
  const below = schema.exclusiveMaximum === true ? maximum : exclusiveMaximum;
  if (value < minimum! || value > maximum! || value <= above! || value >= below!) return false;
  return !multipleOf || Number.isInteger(value / multipleOf);
}

/** A bound that is `undefined` compares as false, and so allows any size. */
const isWithin = (size: number, least: unknown, most: unknown): boolean =>
  !(size < (least as number) || size > (most as number));

/** Checks only the formats that are stricter than the node, which is run on the value too. */
function admitsText({ minLength, maxLength, pattern, format }: Json, text: string): boolean {
  const isOfFormat =
    (format !== "date-time" || isIsoDateTime(text)) &&
    (format !== "uri" || URI_CHARACTERS.test(text));
  return (
    isOfFormat &&
    isWithin(Array.from(text).length, minLength, maxLength) &&
    (!pattern || new RegExp(pattern as string, "u").test(text))
  );
}

function admitsList({ prefixItems, items, minItems, maxItems }: Json, list: unknown[]): boolean {
  // A tuple has a list of schemas, and any other array one schema for all its items.
  const itemSchemas = prefixItems ?? items;
  const schemaAt = (index: number): unknown =>
    Array.isArray(itemSchemas) ? (itemSchemas[index] ?? false) : itemSchemas;
  return (
    isWithin(list.length, minItems, maxItems) &&
    list.every((item, index) => admits(schemaAt(index), item))
  );
}

function admitsObject(schema: Json, object: PlainObject): boolean {
  const {
    properties = {},
    required = [],
    additionalProperties,
    propertyNames,
    minProperties,
  } = schema;
  const entries = Object.entries(object);
  const schemaAt = (key: string): unknown =>
    hasOwn(properties, key) ? (properties as Json)[key] : additionalProperties;
  return (
    isWithin(entries.length, minProperties, undefined) &&
    (required as string[]).every((key) => hasOwn(object, key)) &&
    entries.every(([key, item]) => admits(propertyNames, key) && admits(schemaAt(key), item))
  );
}

/** Whether a JSON Schema, which may be `true`, `false` or absent, accepts the value. */
export function admits(given: unknown, value: unknown): boolean {
  if (typeof given !== "object") return given !== false;
  const schema = given as Json;
  const { type, nullable, anyOf, allOf, not } = schema;
  const literals = "const" in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  const isTyped =
    !type || [type].flat().some((each) => isOfType(value, each)) || (nullable && value === null);
  if ("$ref" in schema || !isTyped || (not && admits(not, value))) return false;
  if (literals && !literals.some((each) => JSON.stringify(each) === JSON.stringify(value)))
    return false;
  if (anyOf && !(anyOf as Json[]).some((each) => admits(each, value))) return false;
  if (allOf && !(allOf as Json[]).every((each) => admits(each, value))) return false;
  if (typeof value === "number") return admitsNumber(schema, value);
  if (typeof value === "string") return admitsText(schema, value);
  if (Array.isArray(value)) return admitsList(schema, value);
  return !isPlain(value) || admitsObject(schema, value);
}
