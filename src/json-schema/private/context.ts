import type { Key } from "../../lib/arguments/describe.js";
import type { Node } from "../../lib/engine/node.js";
import { formatIssue } from "../../lib/issues/report-paths.js";
import type { JsonSchemaOptions } from "../../lib/types/standard.js";

/** A JSON Schema, or a part of one. */
export type Json = Record<string, unknown>;

export type Target = NonNullable<JsonSchemaOptions["target"]>;

/** What a conversion was asked for, and where in the schema it is now. */
export interface Context {
  readonly target: Target;
  readonly isInput: boolean;
  /** Set inside `asIs`, where a shape drops no key. */
  readonly isAsIs: boolean;
  /** Set for `unrepresentable: "any"`. */
  readonly admitsAny: boolean;
  readonly path: readonly Key[];
  readonly strict: boolean;
  /** Set under `redact`, where no default is written. */
  readonly hidden: boolean;
  /**
   * Set inside a request. A validator such as Fastify's may convert a value to the `type` there.
   */
  readonly mayCoerce: boolean;
  /** Whether a missing value reaches this node's default. An outer default would apply first. */
  readonly reachesDefault: boolean;
  /**
   * Set where no `default` may be written, as inside a union, whose member may not be the one that
   * matches.
   */
  readonly forbidsDefaults: boolean;
  /** Converts a child. Pass `key` if the child checks a part of the value. */
  readonly convert: (node: Node, context: Context, key?: Key) => Json;
  /** Returns a `$ref` to the definition of a lazy schema. */
  readonly refer: (lazy: Node, context: Context) => Json;
}

/** The usage error for a part of a schema that JSON Schema cannot express. It names the path. */
export class Indescribable extends TypeError {
  constructor(message: string, { path }: Context) {
    super(formatIssue({ code: "custom", path: [...path], message }));
  }
}

/** Throws `Indescribable`. Under `unrepresentable: "any"`, returns `nearest` instead. */
export function unrepresentable(what: string, context: Context, nearest: Json = {}): Json {
  if (context.admitsAny) return nearest;
  throw new Indescribable(
    `JSON Schema cannot describe ${what}; pass unrepresentable: "any" to admit any value there`,
    context,
  );
}

/** Drops the keywords whose value is `undefined` or an infinite bound. */
export function keywords(all: Json): Json {
  return Object.fromEntries(
    Object.entries(all).filter(
      ([, value]) => value !== undefined && value !== Infinity && value !== -Infinity,
    ),
  );
}

/** Adds keywords to a schema. `wrapper` is the keyword to put a `$ref` under. */
export function withKeywords(schema: Json, added: Json, wrapper: "allOf" | "anyOf"): Json {
  // Before draft 2019-09, validators ignore every keyword beside `$ref`.
  if (Object.keys(added).length && "$ref" in schema) return { [wrapper]: [schema], ...added };
  return { ...schema, ...added };
}
