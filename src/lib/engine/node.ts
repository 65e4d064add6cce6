/*
 * What an ensure function is made of. A function of the CommonJS build may be handed to one of the
 * ESM build, so nothing here rests on the identity of a class or a symbol.
 */
import type { Report } from "../arguments/describe.js";
import type { Options } from "../arguments/options/read.js";
import type { Failure, Key } from "./failure.js";
import type { Scope } from "./scope.js";

export const enum Protocol {
  /** Raised with each change to the layout of a node, a type, a scope or a failure. */
  Version = 2,
}

/** The builder that made a type. An `ensure` of a type folder is a leaf, and a `parse` a parser. */
export type TypeKind =
  | "leaf"
  | "parser"
  | "one-of"
  | "guard"
  | "foreign"
  | "shape"
  | "array"
  | "tuple"
  | "record"
  | "union"
  | "lazy"
  | "refine"
  | "transform"
  | "pipe"
  | "optional"
  | "nullable"
  | "json";

/** Gives the value that a node makes of an input, or `scope.run` once the run has its failure. */
export type Attempt = (node: Node, value: unknown, scope: Scope) => unknown;

/** An ensure function as the engine sees it. */
export type Entry = (value: unknown, options?: unknown) => unknown;

/** What one kind of ensure function does, under any options. */
export interface Type {
  readonly kind: TypeKind;
  /** Stable, as in `"natural-number"`. A wrapper has its kind. */
  readonly id: string;
  /** As in a message: `"a string"`. Empty for a wrapper, which hands its value to its children. */
  readonly name: string;
  readonly attempt: Attempt;
  /** Throws for a mistake in the type's own options, and gives the node's `own`. */
  readonly settle?: ((options: Options) => unknown) | undefined;
  /** The nodes inside. A function, since `lazy` has none until it is used. */
  readonly children?: (node: Node) => readonly Node[];
  /** The members of `oneOf`. */
  readonly values?: ReadonlySet<unknown>;
  /** What a lazy schema is made by. Those of one source have the same children. */
  readonly source?: unknown;
  /** Makes the public function, where the type has a quicker way in than `call`. */
  readonly entry?: ((node: Node) => Entry | undefined) | undefined;
  /** The members that each function of this type has besides `with` and `~standard`. */
  readonly members?: (node: Node) => object;
  /** The message for a value that has no name, where it is not "… is not" and the type's name. */
  readonly unnamed?: (shown: string) => string;
  readonly showBound?: (bound: never) => string;
  /** Takes the secrets out of a value's text. */
  readonly mask?: (text: string, node: Node) => string;
  /** A cause to add where a value has nothing under a key. */
  readonly hint?: (value: unknown, key: Key) => string | undefined;
  /** Words a failure that has others inside it. */
  readonly report?: (failure: Failure) => Report;
}

/** One ensure function: a type with its options settled. It never changes. */
export interface Node<Own = unknown> {
  readonly version: Protocol.Version;
  readonly type: Type;
  /** For the paths that a good value does not take: messages, defaults and descriptions. */
  readonly options: Options;
  /** Those of the options that `with` bound. */
  readonly bound: Options;
  /** The traits of the options, from their table. */
  readonly traits: number;
  readonly strict: unknown;
  readonly locale: unknown;
  readonly timeZone: unknown;
  /** The type's own options, as it settled them. */
  readonly own: Own;
}

/** The node of an ensure function of this version. */
export function nodeIn(ensure: Function): Node | undefined {
  const node = (ensure as { "~ensurekit.node"?: Node })["~ensurekit.node"];
  return node?.version === Protocol.Version ? node : undefined;
}

/** Whether a value is an ensure function, of any version. The first release had another key. */
export function isEnsure(value: unknown): value is Entry {
  return typeof value === "function" && ("~ensurekit.node" in value || "~ensurekit" in value);
}
