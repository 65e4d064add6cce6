import { isArray } from "../../../array/is.js";
import { MAX_ITEMS } from "../../../lib/limits.js";
import type { Node } from "../../../lib/protocol.js";
import type { SchemaType } from "../node.js";
import { readField } from "../shape-type.js";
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

/** Where coercion leaves a primitive as it is, by the type's name. `#` is the value. */
const INTEGER = "Number.isInteger(#) && !Object.is(#, -0)";
const PRIMITIVES = new Map([
  ["a string", 'typeof # === "string"'],
  ["a boolean", 'typeof # === "boolean"'],
  ["bigint", 'typeof # === "bigint"'],
  ["a number", 'typeof # === "number" && # === #'],
  ["a finite number", "Number.isFinite(#)"],
  ["an integer", INTEGER],
  ["a natural number", `${INTEGER} && # >= 0`],
  ["a safe integer", `${INTEGER} && Number.isSafeInteger(#)`],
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
      : `!Object.is(#, -0) && (${tests.map((test) => `(${test})`).join(" || ")})`;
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

/** Whether all that `Object.prototype` supplies to the object comes from this realm's. */
function isLocalObject(value: unknown): boolean {
  try {
    return (
      typeof value === "object" &&
      value !== null &&
      !Array.isArray(value) &&
      (value instanceof Object || !Object.getPrototypeOf(value))
    );
  } catch {
    return false;
  }
}

/** The length of an array, and -1 for anything that the interpreter should look at. */
function lengthOf(value: unknown): number {
  try {
    return isArray(value) && value.length <= MAX_ITEMS ? value.length : -1;
  } catch {
    return -1;
  }
}

/** An expression that holds where generated code may go into a container. For an array it sets `length`. */
export function containerTest(
  source: Source,
  node: Node,
  variable: string,
  length: string,
): string {
  const { kind, children } = node.type as SchemaType;
  if (kind === "shape") return `${source.constant(isLocalObject)}(${variable})`;
  const size = kind === "tuple" ? `=== ${children!().length}` : ">= 0";
  const constraints = constraintTest(source, node, LENGTH_BOUNDS)
    .replaceAll("#.length", length)
    .replaceAll("#", variable);
  return `(${length} = ${source.constant(lengthOf)}(${variable})) ${size}${constraints}`;
}

/** An expression that reads a field. The engine folds the look at `Object.prototype` away. */
export function fieldRead(source: Source, object: string, key: string): string {
  const literal = JSON.stringify(key);
  return `${literal} in ${source.constant(Object.prototype)} ? ${source.constant(readField)}(${object}, ${literal}) : ${object}[${literal}]`;
}

/** Whether the node is a container that generated code can go into. */
export function isContainer({ type }: Node): boolean {
  const { kind } = type as SchemaType;
  return kind === "shape" || kind === "array" || kind === "tuple";
}

/** Schemas nest without end and share their parts, so one function takes in only so much. */
export const MAX_INLINE_DEPTH = 8;
export const MAX_INLINE_CONTAINERS = 64;
