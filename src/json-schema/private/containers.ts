/* The schemas of what has values inside it. */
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
import { type Context, type Json, keywords, outsideTools, unrepresentable } from "./context.js";
import { takesNull } from "./defaults.js";
import { lengthsOf } from "./leaves.js";
import { anyOfSchemas, orNull } from "./values.js";

/** Whether a result may be `undefined`, which JSON leaves out of an object and makes `null` in an array. */
function mayBeUndefined(node: Node): boolean {
  return !!reachable(node, outputsOf)?.some(
    ({ def, options }) =>
      def.kind === "optional" ||
      (def.kind === "guard" && def.id === "anything") ||
      def.literals?.has(undefined) ||
      ["default", "fallback"].some((key) => hasOption(options, key) && options[key] === undefined),
  );
}

function mayBeAbsent(node: Node, { isInput }: Context): boolean {
  if (!isInput) return mayBeUndefined(node);
  return (
    onMissing(node) === "accepts" ||
    anyInput(node, (input) => hasFallback(input) || !!input.def.literals?.has(undefined))
  );
}

function itemSchema(child: Node | undefined, context: Context, index: number): Json {
  if (!child)
    return context.isTools ? outsideTools("a list of any values", "use arrayOf", context) : {};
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

export function tupleSchema(node: Node, context: Context): Json {
  const children = node.def.children!(node);
  const { low, high } = node.settings as Lengths;
  const items = children.map((child, index) => itemSchema(child, context, index));
  const least = context.isInput ? requiredCount(children) : items.length;
  const lengths = {
    minItems: Math.max(least, Math.ceil(low)),
    maxItems: context.isInput ? Math.min(items.length, Math.floor(high)) : items.length,
  };
  if (context.isTools) {
    const [item, other] = new Set(items.map((each) => JSON.stringify(each)));
    if (!item || other) outsideTools("a tuple of different items", "use a shape", context);
    return { type: "array", items: items[0], ...lengths };
  }
  if (!items.length) return { type: "array", items: {}, ...lengths };
  switch (context.target) {
    case "draft-2020-12":
      return { type: "array", prefixItems: items, items: false, ...lengths };
    case "draft-07":
      return { type: "array", items, additionalItems: false, ...lengths };
    default:
      // OpenAPI 3.0 has no schema for each place.
      return { type: "array", items: anyOfSchemas(items), ...lengths };
  }
}

/** Whether other keys may occur. An output says so aloud, since a serializer drops what it does not name. */
function otherKeysOf(node: Node, { isInput, isTools, isAsIs }: Context): boolean | undefined {
  const { unknownKeys } = node.settings as ShapeSettings;
  if (isTools || unknownKeys === "deny") return false;
  // With `looseKeys`, another key may fill a field.
  if (isInput) return node.def.isLoose ? false : undefined;
  return isAsIs || unknownKeys === "keep";
}

export function shapeSchema(node: Node, context: Context): Json {
  const { keys, children } = node.def;
  const { partial } = node.settings as ShapeSettings;
  const fields = children!(node);
  if (partial && context.isTools)
    outsideTools("a partial shape", "put optional around each field", context);
  for (const [index, field] of context.isTools ? fields.entries() : []) {
    // A model sends `null` for a field that it leaves out.
    const isJson = anyInput(field, ({ def }) => !!def.isJson);
    if (isJson && mayBeAbsent(field, context) && !takesNull(field, context))
      outsideTools(
        "a field of fromJson that may be absent but not null",
        "put nullable around it, or pass the schema without fromJson",
        { ...context, path: [...context.path, keys![index]!] },
      );
  }
  // In a partial shape, a key that is left out stays out.
  const inside = { ...context, reachesDefault: !partial };
  const required = keys!.filter(
    (_, index) => context.isTools || !(partial || mayBeAbsent(fields[index]!, context)),
  );
  return keywords({
    type: "object",
    properties: Object.fromEntries(
      keys!.map((key, index) => [key, context.convert(fields[index]!, inside, key)]),
    ),
    required: required.length || context.isTools ? required : undefined,
    additionalProperties: otherKeysOf(node, context),
  });
}

/** A key is text, whatever its schema makes of it. */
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
  const isWhole =
    schema.type === "integer" &&
    !("maximum" in schema || "multipleOf" in schema) &&
    !schema.minimum;
  if (!isWhole) return unrepresentable("these keys", context);
  return { pattern: `^(?:0|${"minimum" in schema ? "" : "-?"}[1-9][0-9]{0,14})$` };
}

/** For `recordOf` and `ensurePlainObject`. */
export function recordSchema(node: Node, context: Context): Json {
  if (context.isTools)
    outsideTools("a record", "use an array of shapes that have a key and a value", context);
  const [child, key] = node.def.children!(node);
  const allowed = getOption(node.options, "allowedKeys") as string[] | undefined;
  const values = child ? context.convert(child, context, "*") : {};
  const names = key && keySchema(key, context);
  const listed =
    allowed ??
    (names && context.target === "openapi-3.0" ? (names.enum as string[] | undefined) : undefined);
  return keywords({
    type: "object",
    ...(listed
      ? {
          properties: Object.fromEntries(listed.map((name) => [name, values])),
          additionalProperties: false,
        }
      : {
          propertyNames: context.target === "openapi-3.0" ? undefined : names,
          additionalProperties: values,
        }),
    minProperties: getOption(node.options, "denyEmpty") ? 1 : undefined,
  });
}
