import type { EnsureFunction } from "../lib/arguments/protocol.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { asyncInfoOf } from "../lib/engine/async.js";
import { ensureOf } from "../lib/engine/call.js";
import type { Node } from "../lib/engine/node.js";
import type { AnyAsync } from "../lib/types/async.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { JsonSchemaOptions, WithJsonSchema } from "../lib/types/standard.js";
import type { Target } from "./private/context.js";
import { toJsonSchema } from "./to-json-schema.js";

type Settings = Pick<JsonSchemaOptions, "subset" | "unrepresentable">;

/** What Standard JSON Schema adds to `~standard`. */
function standardJsonSchema(schema: Function, settings: Settings | undefined): object {
  const converter =
    (io: "input" | "output") =>
    (options?: { target?: string; libraryOptions?: object }): object =>
      toJsonSchema(schema as AnyEnsure, {
        ...settings,
        ...(io === "output" && { subset: undefined }),
        ...options?.libraryOptions,
        target: options?.target as Target,
        io,
      });
  return { jsonSchema: { input: converter("input"), output: converter("output") } };
}

/**
 * Returns the same schema with `~standard.jsonSchema` added, for tools that ask for a JSON Schema.
 * The tool chooses the target, and `subset` applies to the input.
 *
 * @example
 * const ensureCity = withJsonSchema(shape({ city: ensureString }));
 * ensureCity["~standard"].jsonSchema.input({ target: "draft-07" }).required; // ["city"]
 */
export function withJsonSchema<S extends SchemaArgument | AnyAsync>(
  schema: S,
  settings?: Pick<JsonSchemaOptions, "subset" | "unrepresentable">,
): S & WithJsonSchema {
  const info = asyncInfoOf(schema);
  if (info) return info.withStandard((self) => standardJsonSchema(self, settings)) as never;
  const node = nodeOf(schema, "schema");
  const extraProperties = (self: Node, ensure: EnsureFunction): object => {
    const own: { with?: (options: unknown) => AnyEnsure } =
      node.def.extraProperties?.(self, ensure) ?? {};
    return {
      ...own,
      // A compiled schema has a `with` of its own, which starts again from the plain one.
      ...(own.with && { with: (options: unknown) => withJsonSchema(own.with!(options), settings) }),
      "~standard": {
        ...(ensure as EnsureFunction & { "~standard": object })["~standard"],
        ...standardJsonSchema(ensure, settings),
      },
    };
  };
  return ensureOf({ ...node, def: { ...node.def, extraProperties } });
}

export default withJsonSchema;
