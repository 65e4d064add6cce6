/*
 * Expressions that test a value without looking inside it. `v` is the name of the variable that
 * holds the value.
 */
import { getOption } from "../../../lib/arguments/options/read.js";
import type { FullLeafDef } from "../../../lib/engine/leaf.js";
import type { Node } from "../../../lib/engine/node.js";
import { type PreparedNode, prepare, QuickCheck } from "../../../lib/engine/prepared.js";
import { hasDefault } from "../../../lib/engine/queries.js";
import { OptionFlag } from "../../../lib/engine/option-flags.js";
import { Source } from "./source.js";

/** Above this many literals, a Set is faster than a chain of comparisons. */
const MAX_COMPARED = 8;

function bounds(subject: string, low: number, high: number, floor: number): string {
  return `${low > floor ? ` && ${subject} >= ${low}` : ""}${high < Infinity ? ` && ${subject} <= ${high}` : ""}`;
}

function range(v: string, { low, high, above, below }: PreparedNode): string {
  const over = Number.isNaN(above) ? "" : ` && ${v} > ${above}`;
  const under = Number.isNaN(below) ? "" : ` && ${v} < ${below}`;
  return bounds(v, low, high, -Infinity) + over + under;
}

function quickTest(
  source: Source,
  prepared: PreparedNode,
  v: string,
  acceptsNegativeZero: boolean,
): string | undefined {
  const { quickCheck, low, high, pattern, literals } = prepared;
  switch (quickCheck) {
    case QuickCheck.String:
      return `typeof ${v} === "string"${bounds(`${v}.length`, low, high, 0)}${pattern ? ` && ${source.constant(pattern)}.test(${v})` : ""}`;
    case QuickCheck.Number:
      return `typeof ${v} === "number"${range(v, prepared) || ` && ${v} === ${v}`}`;
    case QuickCheck.Integer: {
      // An integer type accepts -0, but returns 0.
      const zero = acceptsNegativeZero || low > 0 ? "" : ` && !Object.is(${v}, -0)`;
      return `Number.isInteger(${v})${range(v, prepared)}${zero}`;
    }
    case QuickCheck.Boolean:
      return `typeof ${v} === "boolean"`;
    case QuickCheck.Literal: {
      // A default applies even if `null` or `undefined` is one of the literals.
      const kept = [...literals!].filter((member) => member != null || !hasDefault(prepared.node));
      return kept.length > MAX_COMPARED || kept.some(Number.isNaN)
        ? `${source.constant(new Set(kept))}.has(${v})`
        : `(${kept.map((member) => `${v} === ${source.literal(member)}`).join(" || ") || "false"})`;
    }
    default:
      return undefined;
  }
}

/**
 * Whether the node is a leaf that `is` and `constrain` decide alone. It calls no user's function,
 * checks no contents, and accepts no other type.
 */
export function isSelfContained({ def, options, flags }: Node): boolean {
  const format = getOption(options, "format");
  return (
    def.kind === "leaf" &&
    !(def as FullLeafDef).callsUser &&
    (!format || "~format" in (format as object)) &&
    !(flags & OptionFlag.Constraint && def.children) &&
    !(getOption(options, "allowString") ?? getOption(options, "allowInfinity"))
  );
}

/** A further condition for a node inside `fromJson`, which rejects a number that is too large. */
function numberLimitTest({ def }: Node, v: string): string {
  const max = Number(def.maxNumber);
  return max ? ` && !(typeof ${v} === "number" && Math.abs(${v}) > ${max})` : "";
}

/**
 * An expression that is true exactly when the node accepts the value without a conversion or a
 * default. Unless `acceptsNegativeZero` is set, the node's result is then the value itself.
 */
export function leafTest(
  source: Source,
  node: Node,
  v: string,
  acceptsNegativeZero = false,
): string | undefined {
  if (node.def.kind === "anything") return `${v} !== undefined`;
  const quickCheck = quickTest(source, prepare(node), v, acceptsNegativeZero);
  if (quickCheck || !isSelfContained(node)) return quickCheck;
  const { is, coerce, constrain } = node.def as FullLeafDef;
  const zero = coerce && !acceptsNegativeZero ? ` && !Object.is(${v}, -0)` : "";
  const same = `${source.call(is, v)}${zero}${numberLimitTest(node, v)}`;
  return constrain && node.flags & OptionFlag.Constraint
    ? `${same} && !${source.call(constrain, v, source.constant(node.options))}`
    : same;
}
