import type { Failure } from "./failure.js";
import type { Node } from "./node.js";
import { Retry } from "./retry.js";

export const enum Mode {
  /** Nothing is converted, no fallback applies, and the first fault ends the attempt. */
  Probe = 1,
  /** A probe for `is`: nothing is filled in or drawn from an iterator either. */
  Exact = 2,
  /** Inside a union or a lazy schema, which can reach one object many times. */
  Enclosed = 4,
  /** The value in hand gets no default: `optional` wants to know that it is missing. */
  Unfilled = 8,
}

/** What one call collects. An attempt gives the run itself to say "failed". */
export interface Run {
  /** Of the attempt that has just failed. */
  failure: Failure | null;
  /** What each node has made of each object: see `memo.ts`. */
  memo: Map<unknown, unknown> | null;
  /** Set inside a union that may try a value again. */
  retry: Retry | null;
  /** For `is`: whether a refused value is one that the node's options would give. */
  excuses: ((node: Node, value: unknown) => boolean) | null;
}

/** What is passed down to a value. It never changes, so nothing has to be put back. */
export interface Scope {
  readonly run: Run;
  readonly mode: number;
  /** How many objects and arrays, and how many lazy schemas, enclose the value. */
  readonly depth: number;
  readonly lazies: number;
  readonly strict: unknown;
  readonly locale: unknown;
  readonly timeZone: unknown;
}

/** The scope of a new call. */
export function start(mode = 0): Scope {
  return {
    run: { failure: null, memo: null, retry: null, excuses: null },
    mode,
    depth: 0,
    lazies: 0,
    strict: null,
    locale: null,
    timeZone: null,
  };
}

/** The scope of a node's children. `levels` is 1 where they get parts of its value. */
export function enter(
  node: Node,
  outer: Scope,
  levels: number,
  mode: number = outer.mode,
  lazies: number = outer.lazies,
): Scope {
  return {
    run: outer.run,
    mode: levels ? mode & ~Mode.Unfilled : mode,
    depth: outer.depth + levels,
    lazies,
    strict: node.strict ?? outer.strict,
    locale: node.locale ?? outer.locale,
    timeZone: node.timeZone ?? outer.timeZone,
  };
}

export function isStrict(node: Node, scope: Scope): unknown {
  return scope.mode & Mode.Probe || (node.strict ?? scope.strict);
}

/** With the test for an object first, the engine compares pointers, and not values of any type. */
export function failed(result: unknown, scope: Scope): boolean {
  return typeof result === "object" && result === scope.run;
}
