import { merge } from "../lib/arguments/options/merge.js";
import { choiceOption, isOptions, NO_OPTIONS } from "../lib/arguments/options/read.js";
import { nodeOf } from "../lib/contents/foreign.js";
import type { JsonOptions, FromJson } from "../lib/types/json.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import { createSchema } from "./private/create-schema.js";
import { createJsonRewriter } from "./private/json/rewrite.js";
import { UNKNOWN_KEYS } from "./private/shape/def.js";

/**
 * Makes a schema that reads what `JSON.parse` has returned. Nothing is converted, and `null` is a
 * value: only an absent key gets a default. Dates, URLs and bigints are read back from text, and a
 * number that may have been rounded is rejected.
 *
 * `unknownKeys` applies to every shape inside that does not set its own.
 *
 * @example
 * const readUser = fromJson(shape({ born: ensureDate, bio: optional(ensureString) }));
 * readUser({ born: "1815-12-10" }); // { born: new Date("1815-12-10") }
 * readUser({ born: "1815-12-10", bio: null }); // throws "bio: null is not a string"
 */
export function fromJson<S extends SchemaArgument>(schema: S, options?: JsonOptions): FromJson<S> {
  const unknownKeys = choiceOption(
    isOptions(options) ? options : NO_OPTIONS,
    "unknownKeys",
    UNKNOWN_KEYS,
  );
  const root = createJsonRewriter(unknownKeys).rewrite(nodeOf(schema, "schema"));
  return createSchema(root.def, merge({ strict: true }, root.options));
}

export default fromJson;
