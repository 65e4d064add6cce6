/* The schema of each kind of node, apart from its options. */
import type { Node, Def } from "../../lib/engine/node.js";
import { isList } from "../../lib/engine/queries.js";
import { OptionFlag } from "../../lib/engine/option-flags.js";
import { listSchema, recordSchema, shapeSchema, tupleSchema } from "./containers.js";
import {
  annotated,
  type Context,
  type Json,
  keywords,
  outsideTools,
  tell,
  unrepresentable,
} from "./context.js";
import { leafSchema } from "./leaves.js";
import { anyOfSchemas, asJson, enumOf, orNull } from "./values.js";

function childrenOf(node: Node): readonly Node[] {
  return node.def.children!(node);
}

/** The input of a pipe is its first stage's, and that of each stage that gets the same value. */
function pipeInput(stages: readonly Node[], context: Context): Json {
  const schemas = [context.convert(stages[0]!, context)];
  if (context.isTools)
    return told(
      schemas[0]!,
      stages.length > 1 && "It is checked further once it is read.",
      context,
    );
  for (const [index, stage] of stages.slice(1).entries()) {
    const { def, flags } = stages[index]!;
    const keepsValue = (def.kind === "leaf" || def.kind === "one-of") && !def.children;
    if (!keepsValue || flags & OptionFlag.AnyDefault) break;
    const schema = context.convert(stage, {
      ...context,
      admitsAny: true,
      mayCoerce: false,
      reachesDefault: false,
    });
    const [first, next] = [schemas[0]!, schema].map((each) =>
      `${each.type as string}`.replace("integer", "number"),
    );
    if (first !== next) break;
    schemas.push(schema);
  }
  return schemas.length > 1 ? keywords({ type: schemas[0]!.type, allOf: schemas }) : schemas[0]!;
}

/** Under `asIs`, each stage gets the same value. */
function everyStage(stages: readonly Node[], context: Context): Json {
  if (context.isTools) return pipeInput(stages, context);
  return { allOf: stages.map((stage) => context.convert(stage, { ...context, mayCoerce: false })) };
}

function unionSchema(members: readonly Node[], context: Context): Json {
  // A validator that fills in a member's defaults does so before it knows that the member is the one.
  const inside = {
    ...context,
    reachesDefault: !context.isInput && context.reachesDefault,
    forbidsDefaults: context.isInput || context.forbidsDefaults,
  };
  return anyOfSchemas(
    members.map((member) => context.convert(member, inside)),
    context,
  );
}

function ruleInWords(node: Node): string {
  const { message } = node.def as Def & { message?: string | undefined };
  return message
    ? `It is refused where: ${message.replace(/%[vn]/g, "the value")}.`
    : "It must also pass a rule that is not shown here.";
}

function told(schema: Json, sentence: unknown, context: Context): Json {
  return annotated(schema, tell({}, schema.description, sentence), context);
}

/** Whether a schema may admit some text. */
function admitsAnyText({ type, anyOf, enum: literals }: Json): boolean {
  if (anyOf) return (anyOf as Json[]).some(admitsAnyText);
  if (literals) return (literals as unknown[]).some((each) => typeof each === "string");
  return !type || [type].flat().includes("string");
}

/** The schema for a value that is present and good. */
export function presentSchema(node: Node, context: Context): Json {
  const { kind, id, literals } = node.def;
  const { isInput } = context;
  if (literals) {
    const members = [...literals].filter((value) => value !== undefined);
    // An object is a member by its identity, which JSON does not keep.
    const isPlainly = members.every((value) => Object(value) !== value && asJson(value));
    return isPlainly
      ? enumOf(
          members.map((value) => asJson(value)![0]),
          context,
        )
      : unrepresentable(node.def.name, context);
  }
  const inner = (): Json => context.convert(childrenOf(node)[0]!, context);
  switch (kind) {
    case "shape":
      return shapeSchema(node, context);
    case "tuple":
      return tupleSchema(node, context);
    case "union":
      return unionSchema(childrenOf(node), context);
    case "lazy":
      return context.refer(node, context);
    case "form":
      return inner();
    case "refine":
      return context.isTools ? told(inner(), ruleInWords(node), context) : inner();
    case "as-is":
      // It takes just what has the output type, with any other keys.
      return context.convert(childrenOf(node)[0]!, {
        ...context,
        isInput: false,
        isAsIs: true,
        forbidsDefaults: true,
      });
    case "optional": {
      // It wins over a default inside it.
      const schema = context.convert(childrenOf(node)[0]!, { ...context, reachesDefault: false });
      return isInput && !node.def.isJson ? orNull(schema, context) : schema;
    }
    case "nullable":
      return orNull(inner(), context);
    case "transform":
      return isInput ? inner() : unrepresentable("what a transform gives", context);
    case "pipe":
      if (context.isAsIs) return everyStage(childrenOf(node), context);
      return isInput
        ? pipeInput(childrenOf(node), context)
        : context.convert(childrenOf(node).at(-1)!, context);
    case "json": {
      // Text is read as JSON before the schema sees it.
      const schema = inner();
      if (!isInput || !admitsAnyText(schema)) return schema;
      if (context.isTools)
        outsideTools("parseJson around text", "use the schema inside it", context);
      return { allOf: [schema, { not: { type: "string" } }] };
    }
    case "guard":
    case "foreign":
      if (id === "anything" && !context.isTools) return {};
      return unrepresentable("a guard, a class or a function of your own", context);
    case "anything":
    case "leaf":
    case "parser":
    case "one-of":
    case "array":
    case "record":
      if (isList(node)) return listSchema(node, context);
      return id === "plain-object" ? recordSchema(node, context) : leafSchema(node, context);
  }
}
