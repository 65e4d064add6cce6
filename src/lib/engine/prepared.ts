import { leastLength } from "../arguments/constraints/length.js";
import { hasOption, getOption } from "../arguments/options/read.js";
import type { Attempt, Node } from "./node.js";
import { checksOutputType, type Scope } from "./scope.js";
import { OptionFlag, flagOf } from "./option-flags.js";

/** The check that a parent can do by itself, without calling its child's `attempt`. */
export const enum QuickCheck {
  None,
  String,
  Number,
  Integer,
  Boolean,
  Literal,
}

/**
 * A node as its parent holds it, with a quick check for the most common values worked out in
 * advance.
 */
export interface PreparedNode {
  readonly node: Node;
  readonly attempt: Attempt;
  readonly quickCheck: QuickCheck;
  /** The bounds of a number, or of a string's length. */
  readonly low: number;
  readonly high: number;
  /** The exclusive bounds. One that is not set is `NaN`, for which no comparison holds. */
  readonly above: number;
  readonly below: number;
  readonly pattern: RegExp | undefined;
  readonly literals: ReadonlySet<unknown> | undefined;
  /** Whether a missing value always gives `fixedDefault`. */
  readonly hasFixedDefault: boolean;
  readonly fixedDefault: unknown;
}

/** The quick check for a leaf's id, and the range that its type allows. */
function quickCheckOf(id: string): [quickCheck: QuickCheck, low: number, high: number] | undefined {
  const safe = 2 ** 53 - 1;
  switch (id) {
    case "string":
      return [QuickCheck.String, 0, Infinity];
    case "boolean":
      return [QuickCheck.Boolean, 0, 0];
    case "number":
      return [QuickCheck.Number, -Infinity, Infinity];
    case "finite":
      return [QuickCheck.Number, -Number.MAX_VALUE, Number.MAX_VALUE];
    case "integer":
      return [QuickCheck.Integer, -Infinity, Infinity];
    case "natural-number":
      return [QuickCheck.Integer, 0, Infinity];
    case "safe-integer":
      return [QuickCheck.Integer, -safe, safe];
  }
}

const BOUNDS = ["min", "max", "above", "below", "minLength", "maxLength", "denyEmpty"];

/**
 * Whether `passesQuickCheck` covers an option. A bigint bound would be rounded, and a `g` or `y`
 * pattern has state.
 */
function hasQuickCheck([key, value]: [string, unknown]): boolean {
  if (value == null || !(flagOf(key, value) & OptionFlag.Constraint)) return true;
  if (key === "pattern") return !/[gy]/.test((value as RegExp).flags);
  return BOUNDS.includes(key) && typeof value !== "bigint";
}

export function prepare(node: Node): PreparedNode {
  const { def, options, flags } = node;
  // An `optional` with no options has the quick check of the leaf inside it, and gives `undefined`
  // for a missing value.
  const isPlainOptional = def.kind === "optional" && !(flags & ~OptionFlag.OnFailure);
  const inner = isPlainOptional ? def.inputs!(node)[0]! : undefined;
  if (inner?.def.kind === "leaf" && quickCheckOf(inner.def.id)) {
    return {
      ...prepare(inner),
      node,
      attempt: def.attempt,
      hasFixedDefault: true,
      fixedDefault: undefined,
    };
  }
  const bound = (key: string, otherwise: number): number =>
    Number(getOption(options, key) ?? otherwise);
  let [quickCheck = QuickCheck.None, low = 0, high = 0] =
    (def.kind === "leaf" && quickCheckOf(def.id)) || [];
  const { maxNumber = Infinity } = def;
  const isString = quickCheck === QuickCheck.String;
  if (def.id === "one-of") quickCheck = QuickCheck.Literal;
  // Any other constraint needs the node's `attempt`.
  if (!Object.entries(options).every(hasQuickCheck)) quickCheck = QuickCheck.None;
  const hasDefault = hasOption(options, "default");
  const fixedDefault = hasDefault ? options.default : null;
  // `nullable` keeps `null` in spite of a default, and a default that is an object is copied for
  // each use.
  const hasFixedDefault =
    def.kind !== "nullable" &&
    (hasDefault
      ? Object(fixedDefault) !== fixedDefault
      : (flags & OptionFlag.AnyDefault) === OptionFlag.Optional);
  return {
    node,
    attempt: def.attempt,
    quickCheck,
    low: isString ? leastLength(options) : Math.max(low, -maxNumber, bound("min", low)),
    high: Math.min(high, maxNumber, bound(isString ? "maxLength" : "max", high)),
    above: bound("above", NaN),
    below: bound("below", NaN),
    pattern: getOption(options, "pattern") as RegExp | undefined,
    literals: def.literals,
    hasFixedDefault,
    fixedDefault,
  };
}

function isInRange(value: number, { low, high, above, below }: PreparedNode): boolean {
  return value >= low && value <= high && !(value <= above || value >= below);
}

/**
 * Whether the node is sure to return the value unchanged. If this is false, the node may still
 * accept the value.
 */
export function passesQuickCheck(prepared: PreparedNode, value: unknown): boolean {
  switch (prepared.quickCheck) {
    case QuickCheck.String:
      return (
        typeof value === "string" &&
        value.length >= prepared.low &&
        value.length <= prepared.high &&
        (prepared.pattern === undefined || prepared.pattern.test(value))
      );
    case QuickCheck.Number:
      return typeof value === "number" && isInRange(value, prepared);
    case QuickCheck.Integer:
      // An integer type turns -0 into 0.
      return (
        Number.isInteger(value) && isInRange(value as number, prepared) && !Object.is(value, -0)
      );
    case QuickCheck.Boolean:
      return typeof value === "boolean";
    case QuickCheck.Literal:
      return value != null && prepared.literals!.has(value);
    default:
      return false;
  }
}

/** Checks an item or a property that has not passed the quick check. */
export function attemptItem(prepared: PreparedNode, value: unknown, scope: Scope): unknown {
  const isMissing = value === undefined || (value === null && !prepared.node.def.isJson);
  if (isMissing && prepared.hasFixedDefault && !checksOutputType(scope))
    return prepared.fixedDefault;
  const checkStandIn = scope.run.standIns?.get(value);
  if (checkStandIn) return checkStandIn(prepared, scope);
  return prepared.attempt(prepared.node, rewindIterator(value, scope), scope);
}

/**
 * If an earlier member of a union has read from this iterator, returns one that starts again. See
 * `contents/rewind.ts`.
 */
export function rewindIterator(value: unknown, { run }: Scope): unknown {
  return run.iterators ? run.iterators.rewind(value) : value;
}
