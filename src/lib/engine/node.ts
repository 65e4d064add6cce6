/* The engine's view of an ensure function: a node, which is a def with its options. */
import type { Shortcut } from "../arguments/create-ensure.js";
import type { Key, Report } from "../arguments/describe.js";
import type { BaseNode, BaseDef } from "../arguments/leaf.js";
import type { EnsureFunction, Protocol } from "../arguments/protocol.js";
import type { Options } from "../arguments/options/read.js";
import type { Failure } from "./failure.js";
import type { Scope } from "./scope.js";

/** What made a def. The `ensure` of a type is a "leaf", and a `parse` function is a "parser". */
export type DefKind =
  | "leaf"
  | "parser"
  | "one-of"
  | "anything"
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

/** Checks a value and returns the result. To reject the value, it returns what `fail` returns. */
export type Attempt = (node: Node, value: unknown, scope: Scope) => unknown;

/** A shape's keys, and the index of each. */
export interface KeyIndex {
  readonly keys: readonly string[];
  readonly indexes: ReadonlyMap<string, number>;
}

/** What an ensure function does, whatever its options. Each builder makes one. */
export interface Def extends BaseDef {
  readonly kind: DefKind;

  readonly attempt: Attempt;
  /** Checks the options that belong to this kind, and returns the node's `settings`. */
  readonly readSettings?: ((options: Options) => unknown) | undefined;
  /** The nodes inside this one. It is a function because a `lazy` has no child until it is used. */
  readonly children?: (node: Node) => readonly Node[];
  /**
   * Set for a wrapper. `inputs` are the children that get its input, and `outputs` those whose
   * result it returns.
   */
  readonly inputs?: (node: Node) => readonly Node[];
  readonly outputs?: (node: Node) => readonly Node[];
  /**
   * Set for `refine` and `transform`, which run their child and then pass its result to a user's
   * function.
   */
  readonly callsUserOnResult?: boolean;
  /**
   * Set if no two children see the same data. Otherwise, a value that one child redacts is hidden
   * in all their messages.
   */
  readonly hasSeparateChildren?: boolean;
  /** The values that `oneOf` or `parseOneOf` accepts. */
  readonly literals?: ReadonlySet<unknown>;
  /** Set for an integer parser, which rejects text with a comma as the only item of a list. */
  readonly doubtCommas?: (list: unknown[], receivers: readonly Node[], scope: Scope) => unknown[];
  /** The function passed to `lazy`. Lazy schemas with the same function have the same children. */
  readonly lazySource?: unknown;
  /** Makes a `lazy` share the schemas that the `lazy` around it has made. See `schema/lazy.ts`. */
  readonly shareTargets?: (targets: Map<unknown, Node>) => void;
  /** A fast path for the public function. */
  readonly shortcut?: ((node: Node) => Shortcut | undefined) | undefined;
  /** The properties that the public function has besides `with` and `~standard`, such as `is`. */
  readonly extraProperties?: (node: Node, ensure: EnsureFunction) => object;
  mask?(text: string, node: Node): string;
  /** For an object, returns a function that gives a hint for each key whose value is missing. */
  readonly missingKeyHints?: (value: unknown) => (key: Key) => string | undefined;
  /** Gives a hint for a key that is not allowed. */
  readonly suggestKey?: (key: string, node: Node) => string | undefined;
  /** Makes the report for a failure that has nested failures. */
  readonly report?: (failure: Failure) => Report;

  /** Makes the same def around other children, for `compile`, `fromJson` and `extend`. */
  readonly rebuild?: (replace: (child: Node) => Node) => Def;
  /** For a shape: its keys, the index of each key's child, and its fields as the user passed them. */
  readonly keys?: readonly string[];
  readonly indexes?: KeyIndex["indexes"];
  readonly fields?: object;
  readonly withFields?: (fields: object, children: readonly Node[]) => Def;
  /** Set for a wrapper that hands `partial` and `unknownKeys` on to the shape inside it. */
  readonly handsOnOptions?: true;
  /** Set if the def follows the rules of JSON, in which `null` is a value and gets no default. */
  readonly isJson?: true;
  /** Set by `fromJson`, unless the node has its own `strict`. See `refusesText`. */
  readonly readsText?: boolean;
  /** Set by `fromJson`: a number is rejected if its magnitude is above this. */
  readonly maxNumber?: number;
  /** Set by `fromJson`. Applies its rules to a def that is made from this one, as by `extend`. */
  readonly toJson?: (def: Def) => Def;
  /** Set for an ensure function of another release, which can only be called. */
  readonly isOtherRelease?: true;
  /** Set for a shape that `looseKeys` has made. */
  readonly isLoose?: true;
  /** Makes the same def for other literals. */
  readonly withLiterals?: (values: ReadonlySet<unknown>) => Def;
  /** What a wrapper does when its child has failed. The default is `failLikeChild`. */
  readonly onChildFailure?: Attempt;
  /** The user's function: a guard or a transform. */
  readonly callback?: (value: never) => unknown;
}

/** A def with its options, ready to run. A node never changes: `with` makes a new one. */
export interface Node<Settings = unknown> extends BaseNode<Def> {
  readonly version: Protocol.Version;
  /** The options that were bound by `with` or by the builder, without those of the call. */
  readonly bound: Options;
  /** Which sorts of option are set, as `OptionFlag` bits. */
  readonly flags: number;
  readonly strict: unknown;
  readonly locale: unknown;
  readonly timeZone: unknown;
  /** What the def's `readSettings` has returned. */
  readonly settings: Settings;
}
