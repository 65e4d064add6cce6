/*
 * How ensure functions call one another without throwing. A function of the CommonJS build may be
 * handed to one of the ESM build, so nothing here rests on the identity of a class or a symbol.
 */
import type { Issue, IssueCode } from "./types/issue.js";

/** Options as they arrive at run time. */
export type Options = Readonly<Record<string, unknown>>;

/**
 * Why one value fails, before any message is built. `expected` completes "… is not", and is the
 * type's name where left out. `cause` follows the sentence, and must not quote the value.
 */
export type Fault = readonly [code: IssueCode, expected?: string, cause?: string];

/**
 * Throws where the options hold a mistake, then tests the value against them. The value is `null`
 * where only the options are to be checked.
 */
export type Constrain<T> = (value: T | null, options: Options) => Fault | undefined;

/** The state of one pass over nested data. An attempt returns the run itself to say "failed". */
export interface Run {
  issues: Issue[];
  depth: number;
  strict: boolean;
  redact: boolean;
  /** Set past the nesting limit, so that no union or fallback sends the pass down again. */
  halted: boolean;
  /** While set, it answers for every refused value, and no issue is collected. */
  quiet: Quiet | undefined;
  /** Set where no value may be converted, filled in or drawn from an iterator. */
  exact: boolean;
  /** How many lazy schemas, and how many unions, enclose the value in hand. */
  lazies: number;
  unions: number;
  /** The first bad items or keys of the outermost container, for its message. */
  rejected: unknown[] | undefined;
  /** What has been worked out for each object in the data, under a key of the worker's choice. */
  memo: Map<unknown, Map<unknown, unknown>> | undefined;
}

export type Quiet = (
  node: Node,
  value: unknown,
  options: Options,
  run: Run,
  code: IssueCode,
) => unknown;

/**
 * Gives the value. On failure it returns `run`, or sets the node's `failure` where there is none.
 */
export type Attempt = (node: Node, value: unknown, options: Options, run?: Run) => unknown;

/** The primitives that have a type which takes them all as they are, `NaN` apart. */
export type Whole = "string" | "number" | "boolean";

/** What one kind of ensure function does. */
export interface Type {
  /** As in a message: `"a string"`. */
  readonly name: string;
  readonly attempt: Attempt;
  /** Called with `null`, so that `with` finds a mistake at once. */
  readonly constrain?: Constrain<never> | undefined;
  /** The message for a value that has no name, where it is not "… is not" and the type's name. */
  readonly unnamed?: ((shown: string) => string) | undefined;
  /** Whether showing the value would show a part of it that is to be redacted. */
  readonly conceals?: ((options: Options) => boolean) | undefined;
  /** The message for the issues inside a value. Needed by each type that walks one. */
  readonly report?:
    ((node: Node, value: unknown, options: Options, run: Run) => string) | undefined;
  /** The members that each function of this type has besides `with`. */
  readonly members?: ((node: Node) => object) | undefined;
  readonly whole?: Whole | undefined;
  /** Set where a value that `is` or `coerce` takes unchanged is given back as it is. */
  readonly leaf?: Leaf | undefined;
}

/** A type that looks at a value as a whole. It needs `is`, `coerce` or both. */
export interface Leaf<T = unknown> {
  readonly name: string;
  readonly is?: (value: unknown) => boolean;
  readonly coerce?: (value: unknown) => T | null;
  readonly constrain?: Constrain<T>;
  readonly whole?: Whole;
  readonly unnamed?: (shown: string) => string;
  /** Why `coerce` refused the value, where there is more to say than "wrong type". */
  readonly explain?: (value: unknown) => Fault | undefined;
}

export interface Failure {
  message: string;
  issues: Issue[];
}

/** One ensure function: a type with its bound options. */
export interface Node {
  readonly type: Type;
  /** The type's. Nodes all have one layout, which makes it quicker to read from here. */
  readonly attempt: Attempt;
  /** The type's `whole`, where no bound option constrains it. A walk takes such values itself. */
  readonly whole: Whole | "";
  readonly options: Options;
  /**
   * Left for the ensure function to throw, the moment the attempt returns. An error costs by the
   * frames on the stack, and a function that only ever throws is never optimized.
   */
  failure: Failure | undefined;
}
