import { MAX_ISSUES } from "../limits.js";
import type { Failure } from "./failure.js";
import type { Node } from "./node.js";
import type { PreparedNode } from "./prepared.js";

export const enum Mode {
  /** Nothing is converted, and no fallback applies. */
  NoConversion = 1,
  /**
   * A union is finding out whether a member can accept the value. No user's function runs, and the
   * first failure ends the check.
   */
  DryRun = 2,
  /**
   * This value gets no default, because an `optional` around it needs to know that it is missing.
   */
  NoDefault = 4,
  /** Inside `asIs`, whose result is the input: each rule and each stage of a pipe gets the value itself. */
  InsideAsIs = 8,
  /** A wrapper inside `fromJson` is passing on a `null`, which no default may replace. */
  NullIsValue = 16,
}

/** The state of one call, which all its nodes share. An attempt that fails returns this object. */
export interface Run {
  /**
   * Set for `is` and `asIs`, which apply no default or fallback. It tells whether a rejected value
   * is accepted after all, because it equals one.
   */
  readonly acceptsInstead: ((node: Node, value: unknown) => boolean) | null;
  readonly maxIssues: number;
  /** The failure of the attempt that has just failed. */
  failure: Failure | null;
  /**
   * Values converted so far. A union compares this before and after trying a member, to learn
   * whether the member converted anything.
   */
  conversions: number;
  /** Calls of the user's functions that dry runs have skipped. A union compares this in the same way. */
  skippedCalls: number;
  /** How many unions are trying their members. */
  unionDepth: number;
  /** The one-shot iterators that those unions have read from. See `contents/rewind.ts`. */
  iterators: { rewind(value: unknown): unknown; release(failed: boolean): void } | null;
  /** See `memo.ts`. */
  memo: Map<unknown, unknown> | null;
  /** The entries of each object that `parseForm` has made. See `schema/private/entries/entries.ts`. */
  formGroups: Map<unknown, unknown> | null;
  /**
   * Values that stand in for a problem in a request or a form, such as a repeated key. When a
   * container passes one to its child, this function runs in place of the child's `attempt`.
   */
  standIns: Map<unknown, StandInCheck> | null;
}

export type StandInCheck = (child: PreparedNode, scope: Scope) => unknown;

/**
 * What a node passes down to its children. A scope never changes, so nothing has to be restored
 * afterwards.
 */
export interface Scope {
  readonly run: Run;
  /** `Mode` bits. */
  readonly mode: number;
  /** How many objects and arrays enclose the value. */
  readonly depth: number;
  /** How many lazy schemas enclose the value. */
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
    formGroups: null,
    standIns: null,
  };
  return { run, mode, depth: 0, lazyDepth: 0, strict: null, locale: null, timeZone: null };
}

/**
 * The scope for a node's children. `levels` is 1 if they get parts of the value, and 0 if they get
 * the value itself.
 */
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

/** `isStrict` for reading text or a record's key, which `fromJson` allows although it is strict. */
export function refusesText(node: Node, scope: Scope): boolean {
  return node.def.readsText ? !!(scope.mode & Mode.NoConversion) : isStrict(node, scope);
}

/**
 * Whether the question is "does this value already have the output type?", as for `is` and `asIs`.
 */
export function checksOutputType({ run }: Scope): boolean {
  return run.acceptsInstead !== null;
}

/** Whether only the verdict matters, and not the issues. */
export function ignoresIssues({ mode, run }: Scope): boolean {
  return !!(mode & Mode.DryRun) || run.maxIssues === 1;
}

/**
 * Ask this before calling a user's function. In a dry run it counts the call and returns true: skip
 * the call, and go on as if it had accepted the value. A dry run with no skipped call has the real
 * result.
 */
export function skipsUserCode({ mode, run }: Scope): boolean {
  if (mode & Mode.DryRun) run.skippedCalls++;
  return !!(mode & Mode.DryRun);
}

/**
 * Whether an attempt has failed. Testing for an object first lets V8 compare two pointers, which is
 * faster.
 */
export function failed(result: unknown, scope: Scope): boolean {
  return typeof result === "object" && result === scope.run;
}

/**
 * Runs an attempt in a separate run, with another `acceptsInstead`. Its conversions are not
 * counted.
 */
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
