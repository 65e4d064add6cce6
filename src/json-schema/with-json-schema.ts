import type { EnsureFunction } from "../lib/arguments/protocol.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { ensureOf } from "../lib/engine/call.js";
import type { Node } from "../lib/engine/node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { JsonSchemaOptions, WithJsonSchema } from "../lib/types/standard.js";
import type { Target } from "./private/context.js";
import { toJsonSchema } from "./to-json-schema.js";

/**
 * Returns the same schema with `~standard.jsonSchema` added, for tools that ask for a JSON Schema.
 * The tool chooses the target, and `subset` applies to the input.
 *
 * @example
 * const ensureCity = withJsonSchema(shape({ city: ensureString }));
 * ensureCity["~standard"].jsonSchema.input({ target: "draft-07" }).required; // ["city"]
 */
export function withJsonSchema<S extends AnyEnsure>(
  schema: S,
  settings?: Pick<JsonSchemaOptions, "subset" | "unrepresentable">,
): S & WithJsonSchema {
  const node = nodeOf(schema, "schema");
  const extraProperties = (self: Node, ensure: EnsureFunction): object => {
    const own: { with?: (options: unknown) => AnyEnsure } =
      node.def.extraProperties?.(self, ensure) ?? {};
    const converter =
      (io: "input" | "output") =>
      (options?: { target?: string; libraryOptions?: object }): object =>
        toJsonSchema(ensure as AnyEnsure, {
          ...settings,
          ...(io === "output" && { subset: undefined }),
          ...options?.libraryOptions,
          target: options?.target as Target,
          io,
        });
    const jsonSchema = { input: converter("input"), output: converter("output") };
    return {
      ...own,
      // A compiled schema has a `with` of its own, which starts again from the plain one.
      ...(own.with && { with: (options: unknown) => withJsonSchema(own.with!(options), settings) }),
      "~standard": {
        ...(ensure as EnsureFunction & { "~standard": object })["~standard"],
        jsonSchema,
      },
    };
  };
  return ensureOf({ ...node, def: { ...node.def, extraProperties } });
}

export default withJsonSchema;
