/* What the engine knows of an ensure function. */
import type { Shortcut } from "../arguments/create-ensure.js";
import type { Key, Report } from "../arguments/describe.js";
import type { BaseNode, BaseDef } from "../arguments/leaf.js";
import type { EnsureFunction, Protocol } from "../arguments/protocol.js";
import type { Options } from "../arguments/options/read.js";
import type { Failure } from "./failure.js";
import type { Scope } from "./scope.js";

/** The builder that made a type. An `ensure` of a type folder is a leaf, and a `parse` a parser. */
export type DefKind =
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
  | "json"
  | "as-is"
  | "form";

/** Gives the value that a node makes of an input, or `scope.run` once the run has its failure. */
export type Attempt = (node: Node, value: unknown, scope: Scope) => unknown;

/** A shape's keys, and the place of each. */
export interface KeyIndex {
  readonly keys: readonly string[];
  readonly indexes: ReadonlyMap<string, number>;
}

/** What one kind of ensure function does, under any options. */
export interface Def extends BaseDef {
  readonly kind: DefKind;

  readonly attempt: Attempt;
  /** Throws for a mistake in the type's own options, and gives the node's `settings`. */
  readonly readSettings?: ((options: Options) => unknown) | undefined;
  /** The nodes inside. A function, since `lazy` has none until it is used. */
  readonly children?: (node: Node) => readonly Node[];
  /** Set for a wrapper: the children that get its value, and those whose result it gives. */
  readonly inputs?: () => readonly Node[];
  readonly outputs?: () => readonly Node[];
  /** Set for `refine` and `transform`: the child runs first, and a function of the user's gets its result. */
  readonly callsUserOnResult?: boolean;
  /** Set where no two children see the same data. Without it, a secret of one is a secret of all. */
  readonly hasSeparateChildren?: boolean;
  /** The members of `oneOf`. */
  readonly literals?: ReadonlySet<unknown>;
  /** What a lazy schema is made by. Those of one source have the same children. */
  readonly lazySource?: unknown;
  /** A quicker way into the public function, where the type has one. */
  readonly shortcut?: (node: Node) => Shortcut | undefined;
  /** The members that each function of this type has besides `with` and `~standard`. */
  readonly extraProperties?: (node: Node, ensure: EnsureFunction) => object;
  mask?(text: string, node: Node): string;
  /** Gives a cause to add for each key under which the value has nothing. */
  readonly missingKeyHints?: (value: unknown) => (key: Key) => string | undefined;
  /** Gives a cause to add for a key that is not allowed. */
  readonly suggestKey?: (key: string, node: Node) => string | undefined;
  /** Words a failure that has others inside it. */
  readonly report?: (failure: Failure) => Report;

  /** The same type around other children. */
  readonly rebuild?: (replace: (child: Node) => Node) => Def;
  /** A shape's keys, one for each child, and its fields as they were given. */
  readonly keys?: readonly string[];
  readonly keyIndex?: KeyIndex;
  readonly fields?: object;
  readonly withFields?: (fields: object, children: readonly Node[]) => Def;
  /** Set by `looseKeys`. */
  readonly isLoose?: true;
  /** The same type for other members, of `oneOf` and `parseOneOf`. */
  readonly withLiterals?: (values: ReadonlySet<unknown>) => Def;
  /** What a wrapper does once a child has failed, where that is not `failLikeChild`. */
  readonly onChildFailure?: Attempt;
  /** The user's function: a guard, a rule or a transform. */
  readonly callback?: (value: never) => unknown;
}

/** One ensure function: a type with its options settled. It never changes. */
export interface Node<Settings = unknown> extends BaseNode<Def> {
  readonly version: Protocol.Version;
  /** Those of the options that `with` bound. */
  readonly bound: Options;
  /** The traits of the options, from their table. */
  readonly flags: number;
  readonly strict: unknown;
  readonly locale: unknown;
  readonly timeZone: unknown;
  /** The type's own options, as it settled them. */
  readonly settings: Settings;
}
