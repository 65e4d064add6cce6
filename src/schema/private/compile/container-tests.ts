/*
 * Expressions that are true when generated code may read a container directly. If one is false, the
 * interpreter gets the value. They may throw for a proxy.
 *
 * They repeat the interpreter's tests on purpose. A shared function sees objects of every layout,
 * so V8 cannot optimize it for any of them.
 */
import { isRealArray } from "../../../lib/brands/array.js";
import { isPlain } from "../../../lib/brands/plain.js";
import type { Lengths, RecordSettings } from "../../../lib/engine/settings.js";
import type { Node } from "../../../lib/engine/node.js";
import { MAX_ITEMS } from "../../../lib/limits.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { isPlanted } from "../../../lib/values/properties.js";
import { isRequest } from "../entries/request.js";
import { isShapeInput } from "../shape/def.js";
import { reasonOfHiddenData } from "../shape/hidden-data.js";
import { Source } from "./source.js";
import type { TagCases } from "./tag-cases.js";

/** Above this many keys, a Set is faster than a chain of comparisons. */
const MAX_COMPARED = 16;

/**
 * True if a union's tag can be read as a property. A request has properties such as `size` that are
 * not entries, but none of them is a string.
 */
export function taggedTest(source: Source, { members }: TagCases, v: string): string {
  const isObject = `typeof ${v} === "object" && ${v} !== null && !Array.isArray(${v})`;
  const isAllText = members.every(([tags]) => tags.every((tag) => typeof tag === "string"));
  return isAllText ? isObject : `${isObject} && !(${source.constant(Symbol.iterator)} in ${v})`;
}

function isInstanceOrBare(value: PlainObject): boolean {
  if (Array.isArray(value) || isRequest(value) || reasonOfHiddenData(value)) return false;
  return value instanceof Object || !Object.getPrototypeOf(value);
}

/**
 * True if a shape's fields can be read as plain properties: the object is from this realm, and
 * `Object.prototype` has none of the keys. `Symbol.toStringTag` rules out a promise,
 * and `length` an array. For a literal with a known layout, V8 folds all these tests into one.
 */
export function shapeTest(source: Source, node: Node, v: string): string {
  const root = source.constant(Object.prototype);
  const planted = node.def.keys!.map((key) => `${JSON.stringify(key)} in ${root}`);
  const isLiteral = `Object.getPrototypeOf(${v}) === ${root} && !("length" in ${v})`;
  return `typeof ${v} === "object" && ${v} !== null && !(${source.constant(Symbol.toStringTag)} in ${v}) && (${isLiteral} || ${source.call(isInstanceOrBare, v)}) && !(${planted.join(" || ") || "false"})`;
}

/** The test for an array or a tuple. It also assigns the length to the variable named `length`. */
export function listTest(node: Node, v: string, length: string): string {
  const { low, high } = node.settings as Lengths;
  const count =
    node.def.kind === "tuple" ? ` && ${length} === ${node.def.children!(node).length}` : "";
  const isArray = `Array.isArray(${v}) && typeof ${v}.push === "function" && typeof ${v}.splice === "function" && ${v}.constructor?.prototype !== ${v}`;
  return `${isArray} && (${length} = ${v}.length) === ${length} >>> 0 && ${length} >= ${low} && ${length} <= ${Math.min(high, MAX_ITEMS)}${count}`;
}

/** The test for a record. It also assigns the keys to the variable named `keys`. */
export function recordTest(source: Source, node: Node, v: string, keys: string): string {
  const least = (node.settings as RecordSettings).denyEmpty ? 1 : 0;
  return `${source.call(isPlain, v)} && (${keys} = Object.keys(${v})).length >= ${least}`;
}

/** A loop that runs `statement` for each key that is not a field, including inherited keys. */
export function onUnknownKey(source: Source, node: Node, v: string, statement: string): string {
  const { keys } = node.def;
  const isOther =
    keys!.length > MAX_COMPARED
      ? `!${source.constant(new Set(keys))}.has(key)`
      : keys!.map((key) => `key !== ${JSON.stringify(key)}`).join(" && ") || "true";
  return `for (const key in ${v}) if (${isOther}) { ${statement} }`;
}

/** True for a value that is present and of the wrong kind altogether, such as text for a shape. */
export function wrongKindTest(source: Source, { def }: Node, v: string): string | undefined {
  const isObject = def.kind === "shape" || def.kind === "record";
  const isArray = def.kind === "array" || def.kind === "tuple";
  if (!isObject && !isArray) return;
  return `${v} != null && !${source.call(isObject ? isShapeInput : isRealArray, v)}`;
}

/** Reads an array's item, and ignores a value that a prototype supplies for a hole. */
export function itemOf(source: Source, array: string, index: string): string {
  return `${source.call(isPlanted, array, index)} ? undefined : ${array}[${index}]`;
}
