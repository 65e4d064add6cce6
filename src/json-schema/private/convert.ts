/* The schema of a node: that of its kind, with what its options add. */
import type { Key } from "../../lib/arguments/describe.js";
import { given, option } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { start } from "../../lib/engine/scope.js";
import { settle } from "../../lib/engine/settle.js";
import { Trait } from "../../lib/engine/traits.js";
import { listSchema, recordSchema, shapeSchema, tupleSchema } from "./containers.js";
import { type Context, type Json, keywords, unrepresentable } from "./context.js";
import { leafSchema } from "./leaves.js";
import { anyOfSchemas, asJson, enumOf, orNull } from "./values.js";

function childrenOf(node: Node): readonly Node[] {
  return node.type.children!(node);
}

/** The input of a pipe is its first stage's, and that of each stage that gets the same value. */
function pipeInput(stages: readonly Node[], context: Context): Json {
  const schemas = [convert(stages[0]!, context)];
  for (const [index, stage] of stages.slice(1).entries()) {
    const { type, traits } = stages[index]!;
    if (!/^(?:leaf|one-of)$/.test(type.kind) || type.children || traits & Trait.Fills) break;
    const schema = convert(stage, { ...context, admitsAny: true });
    const [first, next] = [schemas[0]!, schema].map((each) =>
      `${each.type as string}`.replace("integer", "number"),
    );
    if (first !== next) break;
    schemas.push(schema);
  }
  return schemas.length > 1 ? keywords({ type: schemas[0]!.type, allOf: schemas }) : schemas[0]!;
}

/** The schema for a value that is present and good. */
function presentSchema(node: Node, context: Context): Json {
  const { kind, id, values } = node.type;
  const { isInput } = context;
  if (values) {
    const members = [...values].filter((value) => value !== undefined);
    // An object is a member by its identity, which JSON does not keep.
    const isPlainly = members.every((value) => Object(value) !== value && asJson(value));
    return isPlainly
      ? enumOf(
          members.map((value) => asJson(value)![0]),
          context,
        )
      : unrepresentable(node.type.name, context);
  }
  const inner = (): Json => convert(childrenOf(node)[0]!, context);
  switch (kind) {
    case "shape":
      return shapeSchema(node, context);
    case "tuple":
      return tupleSchema(node, context);
    case "union":
      return anyOfSchemas(childrenOf(node).map((member) => convert(member, context)));
    case "lazy":
      return context.refer(node, context);
    case "refine":
    case "form":
      return inner();
    case "as-is":
      // It takes just what has the output type, with any other keys.
      return convert(childrenOf(node)[0]!, { ...context, isInput: false, isAsIs: true });
    case "optional":
      return isInput ? orNull(inner(), context) : inner();
    case "nullable":
      return orNull(inner(), context);
    case "transform":
      return isInput ? inner() : unrepresentable("what a transform gives", context);
    case "pipe":
      return isInput
        ? pipeInput(childrenOf(node), context)
        : convert(childrenOf(node).at(-1)!, context);
    case "json": {
      // Text is read as JSON before the schema sees it.
      const schema = inner();
      return !isInput || (schema.type && ![schema.type].flat().includes("string"))
        ? schema
        : { allOf: [schema, { not: { type: "string" } }] };
    }
    case "guard":
    case "foreign":
      return unrepresentable("a guard, a class or a function of your own", context);
    default:
      if (/^(?:array|array-like|iterable)$/.test(id)) return listSchema(node, context);
      return id === "plain-object" ? recordSchema(node, context) : leafSchema(node, context);
  }
}

/** Widens an output by what the options give in a value's place. */
function withSubstitutes(schema: Json, node: Node, context: Context, isSecret: boolean): Json {
  const { options, traits } = node;
  let widened = (traits & Trait.Fills) === Trait.Optional ? orNull(schema, context) : schema;
  const bare = settle(
    node.type,
    Object.fromEntries(
      Object.entries(options).filter(([key]) => key !== "default" && key !== "fallback"),
    ),
  );
  for (const key of ["default", "fallback"].filter(
    (each) => given(options, each) && options[each] !== undefined,
  )) {
    const [copy] = asJson(options[key]) ?? [];
    if (copy === null) widened = orNull(widened, context);
    else if (copy === undefined) widened = unrepresentable(`the ${key}`, context);
    else if (!isOutput(bare, copy))
      widened = isSecret ? {} : anyOfSchemas([widened, enumOf([copy], context)]);
  }
  return widened;
}

/** Whether the node gives the value for itself. */
function isOutput(node: Node, value: unknown): boolean {
  const scope = start();
  const [result] = asJson(node.type.attempt(node, value, scope)) ?? [];
  return JSON.stringify(result) === JSON.stringify(value);
}

/** Whether a default has a secret in it: a part that is redacted, or the password of a URL. */
function masksDefault(node: Node): boolean {
  const { mask } = node.type;
  const masks = (value: unknown): boolean =>
    typeof value === "string"
      ? mask!(value, node) !== value
      : Object(value) === value && Object.values(value!).some(masks);
  return (
    !!mask &&
    [
      "",
      ...["default", "defaultInput", "fallback"].map((key) => asJson(option(node.options, key))),
    ].some(masks)
  );
}

export function convert(node: Node, outer: Context, key?: Key): Json {
  const { options, traits } = node;
  const shares = !node.type.keepsApart && !!node.type.mask?.("", node);
  const hidden = outer.hidden || shares || !!option(options, "redact");
  const path = key === undefined ? outer.path : [...outer.path, key];
  const context = { ...outer, path, hidden, strict: !!(node.strict ?? outer.strict) };
  const present = presentSchema(node, context);
  const hasSubstitute = traits & Trait.Fills || given(options, "fallback");
  const isSecret = !!hasSubstitute && (hidden || masksDefault(node));
  const schema = !hasSubstitute
    ? present
    : !context.isInput
      ? withSubstitutes(present, node, context, isSecret)
      : option(options, "isOptional") || options.default === null
        ? orNull(present, context)
        : present;
  const usual = given(options, "default")
    ? options.default
    : context.isInput && !option(options, "makeDefault")
      ? option(options, "defaultInput")
      : undefined;
  const [shown] = (!isSecret && asJson(usual)) || [];
  const notes = keywords({
    description: option(options, "description"),
    default: shown,
  });
  // Before draft 2019-09, whatever stands beside `$ref` is ignored.
  return Object.keys(notes).length && "$ref" in schema
    ? { allOf: [schema], ...notes }
    : { ...schema, ...notes };
}
