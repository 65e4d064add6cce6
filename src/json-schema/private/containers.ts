/* The schemas of lists, tuples, shapes and records. */
import { hasOption, getOption } from "../../lib/arguments/options/read.js";
import type { Lengths, ShapeSettings } from "../../lib/engine/settings.js";
import type { Node } from "../../lib/engine/node.js";
import {
  anyInput,
  hasFallback,
  onMissing,
  outputsOf,
  requiredCount,
} from "../../lib/engine/queries.js";
import { reachable } from "../../lib/engine/reachable.js";
import { type Context, type Json, keywords, unrepresentable } from "./context.js";
import { lengthsOf } from "./strings.js";
import { anyOfSchemas, orNull } from "./values.js";

/**
 * Whether the result may be `undefined`. JSON omits that in an object, and writes `null` in an
 * array.
 */
export function mayBeUndefined(node: Node): boolean {
  return !!reachable(node, outputsOf)?.some(
    ({ def, options }) =>
      def.kind === "optional" ||
      (def.kind === "guard" && def.id === "anything") ||
      def.literals?.has(undefined) ||
      ["default", "fallback"].some((key) => hasOption(options, key) && options[key] === undefined),
  );
}

/** Whether a field's key may be missing from the input, or from the output. */
export function mayBeAbsent(node: Node, { isInput }: Context): boolean {
  if (!isInput) return mayBeUndefined(node);
  return (
    onMissing(node) === "accepts" ||
    anyInput(node, (input) => hasFallback(input) || !!input.def.literals?.has(undefined))
  );
}

function itemSchema(child: Node | undefined, context: Context, index: number): Json {
  if (!child) return {};
  const schema = context.convert(child, context, index);
  return !context.isInput && mayBeUndefined(child) ? orNull(schema, context) : schema;
}

export function listSchema(node: Node, context: Context): Json {
  const [child] = node.def.children?.(node) ?? [];
  const schema = {
    type: "array",
    items: itemSchema(child, context, 0),
    ...lengthsOf(node.options, "minItems", "maxItems"),
  };
  if (!getOption(node.options, "allowString") || child) return schema;
  return anyOfSchemas([
    schema,
    { type: "string", ...lengthsOf(node.options, "minLength", "maxLength") },
  ]);
}

export function tupleLengths(node: Node, { isInput }: Context): Json {
  const children = node.def.children!(node);
  const { low, high } = node.settings as Lengths;
  const least = isInput ? requiredCount(children) : children.length;
  return {
    minItems: Math.max(least, Math.ceil(low)),
    maxItems: isInput ? Math.min(children.length, Math.floor(high)) : children.length,
  };
}

export function tupleSchema(node: Node, context: Context): Json {
  const items = node.def.children!(node).map((child, index) => itemSchema(child, context, index));
  const lengths = tupleLengths(node, context);
  if (!items.length) return { type: "array", items: {}, ...lengths };
  switch (context.target) {
    case "draft-2020-12":
      return { type: "array", prefixItems: items, items: false, ...lengths };
    case "draft-07":
      return { type: "array", items, additionalItems: false, ...lengths };
    default:
      // OpenAPI 3.0 cannot give each index its own schema.
      return { type: "array", items: anyOfSchemas(items), ...lengths };
  }
}

/**
 * The `additionalProperties` of a shape. An output always has it, because a serializer drops the
 * keys that its schema does not allow.
 */
function additionalPropertiesOf(node: Node, { isInput, isAsIs }: Context): boolean | undefined {
  const { unknownKeys } = node.settings as ShapeSettings;
  if (unknownKeys === "deny") return false;
  // With `looseKeys`, another key may fill a field.
  if (isInput) return node.def.isLoose ? false : undefined;
  return isAsIs || unknownKeys === "keep";
}

export function shapeSchema(node: Node, context: Context): Json {
  const { keys, children } = node.def;
  const { partial } = node.settings as ShapeSettings;
  const fields = children!(node);
  // A partial shape applies no default to a missing key.
  const inside = { ...context, reachesDefault: !partial };
  const required = keys!.filter((_, index) => !(partial || mayBeAbsent(fields[index]!, context)));
  return keywords({
    type: "object",
    properties: Object.fromEntries(
      keys!.map((key, index) => [key, context.convert(fields[index]!, inside, key)]),
    ),
    required: required.length ? required : undefined,
    additionalProperties: additionalPropertiesOf(node, context),
  });
}

/**
 * The `propertyNames` of a record. A key is always a string, so an integer key becomes a pattern.
 */
function keySchema(key: Node, context: Context): Json | undefined {
  const schema = context.convert(
    key,
    {
      ...context,
      reachesDefault: false,
      strict: false,
      admitsAny: context.admitsAny || !context.isInput,
    },
    "*",
  );
  const members = "const" in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  if (members && key.def.kind === "parser") return { enum: members.map(String) };
  if (schema.type === "string") return schema;
  if (!context.isInput) return;
  const isSimpleInteger =
    schema.type === "integer" &&
    !("maximum" in schema || "multipleOf" in schema) &&
    !schema.minimum;
  if (!isSimpleInteger) return unrepresentable("these keys", context);
  return { pattern: `^(?:0|${"minimum" in schema ? "" : "-?"}[1-9][0-9]{0,14})$` };
}

/** For `recordOf` and `ensurePlainObject`. */
export function recordSchema(node: Node, context: Context): Json {
  const [child, key] = node.def.children!(node);
  const allowed = getOption(node.options, "allowedKeys") as string[] | undefined;
  const values = child ? context.convert(child, context, "*") : {};
  const names = key && keySchema(key, context);
  const hasPropertyNames = context.target !== "openapi-3.0";
  const listed = allowed ?? (hasPropertyNames ? undefined : (names?.enum as string[] | undefined));
  return keywords({
    type: "object",
    properties: listed && Object.fromEntries(listed.map((name) => [name, values])),
    propertyNames: !listed && hasPropertyNames ? names : undefined,
    additionalProperties: listed ? false : values,
    minProperties: getOption(node.options, "denyEmpty") ? 1 : undefined,
  });
}
