/* The schema of each kind of node, without what its default and annotations add. */
import type { Node } from "../../lib/engine/node.js";
import { isList } from "../../lib/engine/queries.js";
import { OptionFlag } from "../../lib/engine/option-flags.js";
import { listSchema, recordSchema, shapeSchema, tupleSchema } from "./containers.js";
import { type Context, type Json, keywords, unrepresentable } from "./context.js";
import { leafSchema } from "./leaves.js";
import { anyOfSchemas, enumOf, orNull, jsonMembersOf } from "./values.js";

export function childrenOf(node: Node): readonly Node[] {
  return node.def.children!(node);
}

/** A schema's `type` as text. To JSON, an integer is a number. */
function jsonTypeOf({ type }: Json): string {
  return String(type).replace("integer", "number");
}

/**
 * The input of a pipe: that of its first stage. A later stage adds its constraints too, as long as
 * the stages before it pass the value on unchanged.
 */
function pipeInput(stages: readonly Node[], context: Context): Json {
  const schemas = [context.convert(stages[0]!, context)];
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
    if (jsonTypeOf(schema) !== jsonTypeOf(schemas[0]!)) break;
    schemas.push(schema);
  }
  return schemas.length > 1 ? keywords({ type: schemas[0]!.type, allOf: schemas }) : schemas[0]!;
}

/** Under `asIs`, each stage gets the same value. */
function everyStage(stages: readonly Node[], context: Context): Json {
  return { allOf: stages.map((stage) => context.convert(stage, { ...context, mayCoerce: false })) };
}

function unionSchema(members: readonly Node[], context: Context): Json {
  // A validator would fill in a member's defaults before it knows whether that member matches.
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

/** Whether a schema may accept a string. */
export function admitsAnyText({ type, anyOf, enum: literals }: Json): boolean {
  if (anyOf) return (anyOf as Json[]).some(admitsAnyText);
  if (literals) return (literals as unknown[]).some((each) => typeof each === "string");
  return !type || [type].flat().includes("string");
}

/** The schema for a value that is present and valid. */
export function presentSchema(node: Node, context: Context): Json {
  const { kind, id, literals } = node.def;
  const { isInput } = context;
  if (literals) {
    const members = jsonMembersOf(literals);
    return members ? enumOf(members, context) : unrepresentable(node.def.name, context);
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
    case "refine":
      return inner();
    case "as-is":
      // `asIs` accepts exactly the output type, plus unknown keys.
      return context.convert(childrenOf(node)[0]!, {
        ...context,
        isInput: false,
        isAsIs: true,
        forbidsDefaults: true,
      });
    case "optional": {
      // `optional` returns `undefined` before a default inside it can apply.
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
      // `parseJson` would parse a string, so a string never reaches the schema as it is.
      const schema = inner();
      if (!isInput || !admitsAnyText(schema)) return schema;
      return { allOf: [schema, { not: { type: "string" } }] };
    }
    case "guard":
    case "foreign":
      if (id === "anything") return {};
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
