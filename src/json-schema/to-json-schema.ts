import { usageError } from "../lib/arguments/options/usage-error.js";
import { choiceOption, isOptions, NO_OPTIONS, getOption } from "../lib/arguments/options/read.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { asyncInfoOf } from "../lib/engine/async.js";
import type { AnyAsync } from "../lib/types/async.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { JsonSchemaOptions } from "../lib/types/standard.js";
import { type Context, keywords, type Target } from "./private/context.js";
import { convert } from "./private/convert.js";
import { Definitions } from "./private/definitions.js";
import { convertForTools, toolRoot } from "./private/tools/convert.js";

const DIALECTS: Readonly<Record<Target, string | undefined>> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

/**
 * Returns the JSON Schema for a schema's input, or for its output with `io: "output"`. It throws,
 * with the path, for a type that JSON cannot represent.
 *
 * @example
 * toJsonSchema(ensureInteger.with({ min: 1 }), { target: "openapi-3.0" }); // { type: "integer", minimum: 1 }
 */
export function toJsonSchema(
  schema: SchemaArgument | AnyAsync,
  options?: JsonSchemaOptions,
): Record<string, unknown> {
  const root = asyncInfoOf(schema)?.described ?? nodeOf(schema, "schema");
  const settings = isOptions(options) ? options : NO_OPTIONS;
  const asked = choiceOption(settings, "target", ["draft-2020-12", "draft-07", "openapi-3.0"]);
  const isInput = choiceOption(settings, "io", ["input", "output"]) !== "output";
  const subset = getOption(settings, "subset");
  if (subset !== undefined && subset !== "tools") usageError("subset", '"tools"');
  if (subset && !isInput)
    usageError("io", '"input" with a subset, since what a model writes is the schema\'s input');
  // The subset is the same for every target.
  const target = (!subset && asked) || "draft-2020-12";
  const definitions = new Definitions(target);
  const context: Context = {
    target,
    isInput,
    isAsIs: false,
    admitsAny: choiceOption(settings, "unrepresentable", ["throw", "any"]) === "any",
    path: [],
    strict: false,
    hidden: false,
    mayCoerce: false,
    reachesDefault: true,
    forbidsDefaults: false,
    convert: subset ? convertForTools : convert,
    refer: (lazy, inner) => definitions.refer(lazy, inner),
  };
  const body = context.convert(root, context);
  if (subset) return { ...toolRoot(body, context), ...definitions.write() };
  return keywords({
    $schema: DIALECTS[target],
    ...("$ref" in body ? { allOf: [body] } : body),
    ...definitions.write(),
  });
}

export default toJsonSchema;
