import { MAX_ITEMS } from "../../../lib/limits.js";
import type { Node } from "../../../lib/protocol.js";
import type { SchemaType } from "../node.js";
import type { Source } from "./source.js";

/** Options that have no say in whether a value that is present is taken. */
const NEUTRAL = new Set([
  "default",
  "makeDefault",
  "isOptional",
  "fallback",
  "strict",
  "name",
  "errorMessage",
  "errorCode",
  "Error",
  "redact",
]);

/** An integer type takes -0, and gives 0. In all these expressions, `#` is the value. */
const NOT_NEGATIVE_ZERO = "!Object.is(#, -0) && ";

/** Where coercion leaves a primitive as it is, by the type's name. */
const PRIMITIVES = new Map([
  ["a string", 'typeof # === "string"'],
  ["a boolean", 'typeof # === "boolean"'],
  ["bigint", 'typeof # === "bigint"'],
  ["a number", 'typeof # === "number" && !Number.isNaN(#)'],
  ["a finite number", "Number.isFinite(#)"],
  ["an integer", `${NOT_NEGATIVE_ZERO}Number.isInteger(#)`],
  ["a natural number", `${NOT_NEGATIVE_ZERO}Number.isInteger(#) && # >= 0`],
  ["a safe integer", `${NOT_NEGATIVE_ZERO}Number.isSafeInteger(#)`],
]);

const NUMBER_BOUNDS = new Map([
  ["min", "# >="],
  ["max", "# <="],
]);
const LENGTH_BOUNDS = new Map([
  ["minLength", "#.length >="],
  ["maxLength", "#.length <="],
]);

/** More literals than this are quicker to look up than to compare. */
const MAX_COMPARED = 8;

/** The test of a node's constraints, starting with `&&`. */
function constraintTest(
  source: Source,
  { type, options }: Node,
  bounds?: Map<string, string>,
): string {
  const entries = Object.entries(options).filter(([key]) => !NEUTRAL.has(key));
  if (!type.constrain) return "";
  if (entries.every(([key, bound]) => bounds?.has(key) && typeof bound === "number")) {
    return entries.map(([key, bound]) => ` && ${bounds!.get(key)} ${bound as number}`).join("");
  }
  return ` && !${source.constant(type.constrain)}(#, ${source.constant(options)})`;
}

function leafTest(source: Source, node: Node): string | undefined {
  const { leaf, values, kind, children } = node.type as SchemaType;
  if (kind === "union") {
    // Each member gives a value that it takes as it is, so their order matters only for -0.
    const tests = children!().map((child) =>
      child.type.leaf ? leafTest(source, child) : undefined,
    );
    return tests.includes(undefined)
      ? undefined
      : `${NOT_NEGATIVE_ZERO}(${tests.map((test) => `(${test})`).join(" || ")})`;
  }
  if (
    values &&
    values.length <= MAX_COMPARED &&
    values.every((value) => value != null && !Number.isNaN(value))
  ) {
    return `(${values.map((value) => `# === ${source.constant(value)}`).join(" || ")})`;
  }
  if (leaf?.is) return `# != null && ${source.constant(leaf.is)}(#)${constraintTest(source, node)}`;
  const primitive = leaf && PRIMITIVES.get(leaf.name);
  return (
    primitive &&
    primitive +
      constraintTest(source, node, leaf.name === "a string" ? LENGTH_BOUNDS : NUMBER_BOUNDS)
  );
}

/** An expression that holds only where the node would give the variable's value as it is. */
export function identityTest(source: Source, node: Node, variable: string): string | undefined {
  return leafTest(source, node)?.replaceAll("#", variable);
}

/** An expression that holds exactly where the node takes a value that is present, unconverted. */
export function presentTest(source: Source, node: Node, variable: string): string | undefined {
  return leafTest(source, node)?.replaceAll(NOT_NEGATIVE_ZERO, "").replaceAll("#", variable);
}

/*
 * These two say again what `isShapeInput` and `isArray` do, since a shared function sees objects of
 * every layout and is slow for all. Whatever they refuse goes to the interpreter.
 */
const OBJECT = 'typeof # === "object" && # !== null && !Array.isArray(#)';
const ARRAY =
  'Array.isArray(#) && typeof #.push === "function" && typeof #.splice === "function" && #.constructor?.prototype !== #';

/**
 * An expression that holds where generated code may go into a container. For an array it sets
 * `length`. It throws for a hostile proxy.
 */
export function containerTest(
  source: Source,
  node: Node,
  variable: string,
  length: string,
): string {
  const { kind, keys, children } = node.type as SchemaType;
  if (kind === "shape") {
    // Fields can be read directly where the object is of this realm, whose Object.prototype has
    // none of their keys. The engine folds that second test away.
    const root = source.constant(Object.prototype);
    const local = `(${variable} instanceof Object || !Object.getPrototypeOf(${variable}))`;
    const planted = keys!.map((key) => `${JSON.stringify(key)} in ${root}`).join(" || ");
    return `!(${planted || "false"}) && ${OBJECT.replaceAll("#", variable)} && ${local}`;
  }
  const size = kind === "tuple" ? `=== ${children!().length}` : `<= ${MAX_ITEMS}`;
  const constraints = constraintTest(source, node, LENGTH_BOUNDS).replaceAll("#.length", length);
  return `${ARRAY} && (${length} = #.length) === ${length} >>> 0 && ${length} ${size}${constraints}`.replaceAll(
    "#",
    variable,
  );
}

/** Whether the node is a container that generated code can go into. */
export function isContainer({ type }: Node): boolean {
  const { kind } = type as SchemaType;
  return kind === "shape" || kind === "array" || kind === "tuple";
}

/** Schemas nest without end and share their parts, so one function takes in only so much. */
export const MAX_INLINE_DEPTH = 8;
export const MAX_INLINE_CONTAINERS = 64;
