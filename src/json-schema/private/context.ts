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
  /** Set inside `asIs`, where a shape drops no key. */
  readonly isAsIs?: boolean;
  readonly admitsAny: boolean;
  readonly path: readonly Key[];
  readonly strict: boolean;
  /** Set under `redact`, where no default is written. */
  readonly hidden: boolean;
  /** Converts a child. With a key, it is a part of the value. */
  readonly convert: (node: Node, context: Context, key?: Key) => Json;
  /** A reference to what a lazy schema stands for. */
  readonly refer: (lazy: Node, context: Context) => Json;
}

/** Throws, or gives `nearest` where the caller has asked for that. */
export function unrepresentable(
  what: string,
  { admitsAny, path }: Context,
  nearest: Json = {},
): Json {
  if (admitsAny) return nearest;
  const message = `JSON Schema cannot describe ${what}; pass unrepresentable: "any" to admit any value there`;
  throw new TypeError(formatIssue({ code: "custom", path: [...path], message }));
}

/** Keywords, less those that are `undefined` or a bound that bounds nothing. */
export function keywords(all: Json): Json {
  return Object.fromEntries(
    Object.entries(all).filter(
      ([, value]) => value !== undefined && value !== Infinity && value !== -Infinity,
    ),
  );
}
