import { MAX_ISSUES } from "../limits.js";
import type { Failure } from "./failure.js";
import type { Node } from "./node.js";

export const enum Mode {
  /** Nothing is converted, and no fallback applies. */
  NoConversion = 1,
  /** A union asks whether a member can fit: no function of the user's runs, and a reason ends it. */
  DryRun = 2,
  /** The value in hand gets no default: `optional` wants to know that it is missing. */
  NoDefault = 4,
  /** Inside `asIs`, whose result is the input: each rule and each stage of a pipe gets the value itself. */
  InsideAsIs = 8,
}

/** What one call asks and collects. An attempt gives the run itself to say "failed". */
export interface Run {
  /** Set for `is` and `asIs`, which fill in nothing: whether the options would give a refused value. */
  readonly acceptsInstead: ((node: Node, value: unknown) => boolean) | null;
  readonly maxIssues: number;
  /** Of the attempt that has just failed. */
  failure: Failure | null;
  /** Counts that a union compares before and after it tries a member. See `skippedCalls` for the second. */
  conversions: number;
  skippedCalls: number;
  /** How many unions are trying their members, and the iterators that those have drawn from. */
  unionDepth: number;
  iterators: { rewind(value: unknown): unknown; release(failed: boolean): void } | null;
  /** See `memo.ts`. */
  memo: Map<unknown, unknown> | null;
}

/** What is passed down to a value. It never changes, so nothing has to be put back. */
export interface Scope {
  readonly run: Run;
  readonly mode: number;
  /** How many objects and arrays, and how many lazy schemas, enclose the value. */
  readonly depth: number;
  readonly lazyDepth: number;
  readonly strict: unknown;
  readonly locale: unknown;
  readonly timeZone: unknown;
}

/** The scope of a new call. */
export function createScope(
  mode = 0,
  acceptsInstead: Run["acceptsInstead"] = null,
  maxIssues: number = MAX_ISSUES,
): Scope {
  const run = {
    acceptsInstead,
    maxIssues,
    failure: null,
    conversions: 0,
    skippedCalls: 0,
    unionDepth: 0,
    iterators: null,
    memo: null,
  };
  return { run, mode, depth: 0, lazyDepth: 0, strict: null, locale: null, timeZone: null };
}

/** The scope of a node's children. `levels` is 1 where they get parts of its value. */
export function childScope(
  node: Node,
  outer: Scope,
  levels: number,
  mode: number = outer.mode,
): Scope {
  return {
    run: outer.run,
    mode: levels ? mode & ~Mode.NoDefault : mode,
    depth: outer.depth + levels,
    lazyDepth: outer.lazyDepth,
    strict: node.strict ?? outer.strict,
    locale: node.locale ?? outer.locale,
    timeZone: node.timeZone ?? outer.timeZone,
  };
}

export function isStrict(node: Node, scope: Scope): boolean {
  return !!(scope.mode & Mode.NoConversion || (node.strict ?? scope.strict));
}

/** Whether the value must have the output type already. */
export function checksOutputType({ run }: Scope): boolean {
  return run.acceptsInstead !== null;
}

/** Whether nobody will read the issues. */
export function ignoresIssues({ mode, run }: Scope): boolean {
  return !!(mode & Mode.DryRun) || run.maxIssues === 1;
}

/**
 * Whether to pass over a function of the user's, and go on as if it had taken the value. A dry run
 * that has guessed so says only that the value can fit. One that has not has the true result.
 */
export function skipsUserCode({ mode, run }: Scope): boolean {
  if (mode & Mode.DryRun) run.skippedCalls++;
  return !!(mode & Mode.DryRun);
}

/** With the test for an object first, the engine compares pointers, and not values of any type. */
export function failed(result: unknown, scope: Scope): boolean {
  return typeof result === "object" && result === scope.run;
}

/** Tries a value in a run of its own, which may ask another question. Its conversions do not count. */
export function attemptSeparately(
  node: Node,
  value: unknown,
  scope: Scope,
  acceptsInstead: Run["acceptsInstead"],
): unknown {
  const run = { ...scope.run, acceptsInstead, memo: null };
  const result = node.def.attempt(node, value, { ...scope, run });
  scope.run.failure = run.failure;
  scope.run.skippedCalls = run.skippedCalls;
  return result === run ? scope.run : result;
}
