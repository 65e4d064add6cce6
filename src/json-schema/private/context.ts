import type { Key } from "../../lib/arguments/describe.js";
import type { Node } from "../../lib/engine/node.js";
import { formatIssue } from "../../lib/issues/report-paths.js";
import type { JsonSchemaOptions } from "../../lib/types/standard.js";

/** A JSON Schema, or a part of one. */
export type Json = Record<string, unknown>;

export type Target = NonNullable<JsonSchemaOptions["target"]>;

/** Where a node stands, and what is asked for. */
export interface Context {
  readonly target: Target;
  readonly isInput: boolean;
  /** Set for `subset: "tools"`. */
  readonly isTools: boolean;
  /** Set inside `asIs`, where a shape drops no key. */
  readonly isAsIs: boolean;
  readonly admitsAny: boolean;
  readonly path: readonly Key[];
  readonly strict: boolean;
  /** Set under `redact`, where no default is written. */
  readonly hidden: boolean;
  /** Set for a part of a request, which a validator may coerce to the `type` that it is given. */
  readonly mayCoerce: boolean;
  /** Whether a missing value gets as far as this node's default. */
  readonly reachesDefault: boolean;
  /** Set where a validator must fill in nothing, as in a member of a union that may not be the one. */
  readonly forbidsDefaults: boolean;
  /** Converts a child. With a key, it is a part of the value. */
  readonly convert: (node: Node, context: Context, key?: Key) => Json;
  /** A reference to what a lazy schema stands for. */
  readonly refer: (lazy: Node, context: Context) => Json;
}

/** The mistake of asking for a JSON Schema of what has none. */
export class Indescribable extends TypeError {
  constructor(message: string, { path }: Context) {
    super(formatIssue({ code: "custom", path: [...path], message }));
  }
}

/** Throws, or gives `nearest` where the caller has asked for that. */
export function unrepresentable(what: string, context: Context, nearest: Json = {}): Json {
  if (context.isTools) outsideTools(what, "give it a jsonSchema with a type", context);
  if (context.admitsAny) return nearest;
  throw new Indescribable(
    `JSON Schema cannot describe ${what}; pass unrepresentable: "any" to admit any value there`,
    context,
  );
}

/** Keywords, less those that are `undefined` or a bound that bounds nothing. */
export function keywords(all: Json): Json {
  return Object.fromEntries(
    Object.entries(all).filter(
      ([, value]) => value !== undefined && value !== Infinity && value !== -Infinity,
    ),
  );
}

/** Throws for what the subset for tools cannot hold. */
export function outsideTools(what: string, wayRound: string, context: Context): never {
  throw new Indescribable(`subset: "tools" cannot hold ${what}; ${wayRound}`, context);
}

/** Sentence punctuation at the end of a text, which may be inside closing quotes or brackets. */
const PUNCTUATED = /[.!?:;,…。！？]["'”’)\]]?$/;

function joinSentences(text: string, next: string): string {
  const before = text.trimEnd();
  return PUNCTUATED.test(before) ? `${text} ${next}` : `${before}. ${next}`;
}

/** Adds sentences to a schema's description. The subset for tools tells so what it has no keyword for. */
export function tell(schema: Json, ...sentences: unknown[]): Json {
  const texts = [schema.description, ...sentences].filter(Boolean).map(String);
  return texts.length ? { ...schema, description: texts.reduce(joinSentences) } : schema;
}

/** Lays keywords over a schema. */
export function annotated(schema: Json, notes: Json, { isTools }: Context): Json {
  // Before draft 2019-09, whatever stands beside `$ref` is ignored.
  if (Object.keys(notes).length && "$ref" in schema)
    return { [isTools ? "anyOf" : "allOf"]: [schema], ...notes };
  return { ...schema, ...notes };
}
