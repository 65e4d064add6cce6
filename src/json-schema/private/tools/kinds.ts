/* The schema of each kind of node in the tools subset. */
import type { Node, Def } from "../../../lib/engine/node.js";
import { anyInput, isList } from "../../../lib/engine/queries.js";
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import { mayBeUndefined, tupleLengths, mayBeAbsent } from "../containers.js";
import { type Context, type Json, withKeywords } from "../context.js";
import { takesNull } from "../defaults.js";
import { childrenOf, presentSchema, admitsAnyText } from "../kinds.js";
import { lengthsOf } from "../strings.js";
import { jsonMembersOf } from "../values.js";
import { toolLeaf } from "./leaves.js";
import { withSentences } from "./sentences.js";
import { outsideTools, toolOrNull, toolEnum, untypedInTools } from "./values.js";

function toolItem(child: Node | undefined, context: Context, index: number): Json {
  if (!child) outsideTools("a list of any values", "use arrayOf", context);
  const schema = context.convert(child, context, index);
  return !context.isInput && mayBeUndefined(child) ? toolOrNull(schema) : schema;
}

function toolList(node: Node, context: Context): Json {
  const items = toolItem(node.def.children?.(node)[0], context, 0);
  return { type: "array", items, ...lengthsOf(node.options, "minItems", "maxItems") };
}

function toolTuple(node: Node, context: Context): Json {
  const items = childrenOf(node).map((child, index) => toolItem(child, context, index));
  if (new Set(items.map((each) => JSON.stringify(each))).size !== 1)
    outsideTools("a tuple of different items", "use a shape", context);
  return { type: "array", items: items[0], ...tupleLengths(node, context) };
}

/** Every key is required, and a model sends `null` for a field that it wants to leave out. */
function toolShape(node: Node, context: Context): Json {
  const keys = node.def.keys!;
  const fields = childrenOf(node);
  if ((node.settings as ShapeSettings).partial)
    outsideTools("a partial shape", "put optional around each field", context);
  for (const [index, field] of fields.entries()) {
    const isJson = anyInput(field, ({ def }) => !!def.isJson);
    if (isJson && mayBeAbsent(field, context) && !takesNull(field, context))
      outsideTools(
        "a field of fromJson that may be absent but not null",
        "put nullable around it, or pass the schema without fromJson",
        { ...context, path: [...context.path, keys[index]!] },
      );
  }
  const properties = Object.fromEntries(
    keys.map((key, index) => [key, context.convert(fields[index]!, context, key)]),
  );
  return { type: "object", properties, required: [...keys], additionalProperties: false };
}

function withSentence(schema: Json, sentence: string | false): Json {
  return withKeywords(schema, withSentences({}, schema.description, sentence), "anyOf");
}

function ruleInWords(node: Node): string {
  const { message } = node.def as Def & { message?: string | undefined };
  return message
    ? `It is refused where: ${message.replace(/%[vn]/g, "the value")}.`
    : "It must also pass a rule that is not shown here.";
}

/** The subset's counterpart of `presentSchema`. */
export function toolPresentSchema(node: Node, context: Context): Json {
  const { kind, id, name, literals, isJson } = node.def;
  const { isInput } = context;
  if (literals) return toolEnum(jsonMembersOf(literals) ?? untypedInTools(name, context), context);
  const inner = (): Json => context.convert(childrenOf(node)[0]!, context);
  switch (kind) {
    case "union":
    case "lazy":
    case "form":
    case "as-is":
      return presentSchema(node, context);
    case "shape":
      return toolShape(node, context);
    case "tuple":
      return toolTuple(node, context);
    case "refine":
      return withSentence(inner(), ruleInWords(node));
    case "optional": {
      const schema = context.convert(childrenOf(node)[0]!, { ...context, reachesDefault: false });
      return isInput && !isJson ? toolOrNull(schema) : schema;
    }
    case "nullable":
      return toolOrNull(inner());
    case "transform":
      return isInput ? inner() : untypedInTools("what a transform gives", context);
    case "pipe":
      return withSentence(
        inner(),
        childrenOf(node).length > 1 && "It is checked further once it is read.",
      );
    case "json": {
      const schema = inner();
      if (isInput && admitsAnyText(schema))
        outsideTools("parseJson around text", "use the schema inside it", context);
      return schema;
    }
    case "guard":
    case "foreign":
      return untypedInTools("a guard, a class or a function of your own", context);
    case "anything":
    case "leaf":
    case "parser":
    case "one-of":
    case "array":
    case "record":
      if (isList(node)) return toolList(node, context);
      if (id === "plain-object")
        outsideTools("a record", "use an array of shapes that have a key and a value", context);
      return toolLeaf(node, context);
  }
}
