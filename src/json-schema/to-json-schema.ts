import { mistake } from "../lib/arguments/options/mistake.js";
import { choiceOption, isOptions, NO_OPTIONS } from "../lib/arguments/options/read.js";
import { nodeOf } from "../lib/contents/foreign.js";
import type { Node } from "../lib/engine/node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { JsonSchemaOptions } from "../lib/types/standard.js";
import { mapAt } from "../lib/values/maps.js";
import { type Context, type Json, keywords, type Target } from "./private/context.js";
import { convert } from "./private/convert.js";

const DIALECTS: Readonly<Record<Target, string | undefined>> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

/** A `lazy` that makes a new schema each time has no end. */
const MAX_DEFINITIONS = 1000;

/**
 * The JSON Schema of what a schema takes, or of what it gives. What JSON cannot hold throws, with its
 * path.
 *
 * @example
 * toJsonSchema(ensureInteger.with({ min: 1 }), { target: "openapi-3.0" }); // { type: "integer", minimum: 1 }
 */
export function toJsonSchema(
  schema: AnyEnsure,
  options?: JsonSchemaOptions,
): Record<string, unknown> {
  const root = nodeOf(schema, "schema");
  const settings = isOptions(options) ? options : NO_OPTIONS;
  const target =
    choiceOption(settings, "target", ["draft-2020-12", "draft-07", "openapi-3.0"]) ??
    "draft-2020-12";
  const folder = target === "draft-2020-12" ? "$defs" : "definitions";
  const names = new Map<unknown, unknown>();
  const pending: [node: Node, context: Context][] = [];
  const expanded = new Set<unknown>();

  const refer = (lazy: Node, context: Context): Json => {
    const [child] = lazy.type.children!(lazy) as [Node];
    const { source } = lazy.type;
    // Tools want the type of the whole at the top, and not behind a reference.
    if (!context.path.length && !expanded.has(source) && expanded.size < MAX_DEFINITIONS) {
      expanded.add(source);
      return convert(child, context);
    }
    const known = mapAt<number>(names, `${context.strict} ${context.hidden}`);
    if (pending.length === MAX_DEFINITIONS)
      mistake("What lazy's function gives", "the same schema each time");
    const number = known.get(child) ?? known.get(source) ?? pending.push([child, context]);
    known.set(child, number).set(source, number);
    return { $ref: `#/${folder}/schema${number}` };
  };

  const body = convert(root, {
    target,
    isInput: choiceOption(settings, "io", ["input", "output"]) !== "output",
    admitsAny: choiceOption(settings, "unrepresentable", ["throw", "any"]) === "any",
    path: [],
    strict: false,
    hidden: false,
    convert,
    refer,
  });
  const definitions: Json = {};
  // The list grows as it is read.
  for (const [index, [node, context]] of pending.entries())
    definitions[`schema${index + 1}`] = convert(node, context);
  return keywords({
    $schema: DIALECTS[target],
    ...("$ref" in body ? { allOf: [body] } : body),
    [folder]: pending.length ? definitions : undefined,
  });
}

export default toJsonSchema;
