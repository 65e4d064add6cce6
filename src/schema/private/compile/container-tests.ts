/*
 * Expressions that hold where generated code may go into a container. They say again what the
 * interpreter tests, since a shared function sees objects of every layout and is slow for all.
 * Whatever they refuse goes to the interpreter. They throw for a hostile proxy.
 */
import { isRealArray } from "../../../lib/brands/array.js";
import { hasHiddenState } from "../../../lib/brands/hidden-state.js";
import { isPlain } from "../../../lib/brands/plain.js";
import type { Lengths, RecordSettings } from "../../../lib/engine/settings.js";
import type { Node } from "../../../lib/engine/node.js";
import { MAX_ITEMS } from "../../../lib/limits.js";
import { isPlanted } from "../../../lib/values/properties.js";
import { isShapeInput } from "../shape/def.js";
import { Source } from "./source.js";
import type { TagCases } from "./tag-cases.js";

/** Schemas nest without end and share their parts, so one function takes in only so much. */
export const MAX_INLINE_DEPTH = 8;
export const MAX_INLINE_NODES = 400;

/** More keys than this are quicker to look up than to compare. */
const MAX_COMPARED = 16;

/** Where a union may read its tag. A request has members that are not its entries, but none is text. */
export function taggedTest(source: Source, { members }: TagCases, v: string): string {
  const isObject = `typeof ${v} === "object" && ${v} !== null && !Array.isArray(${v})`;
  const isAllText = members.every(([tags]) => tags.every((tag) => typeof tag === "string"));
  return isAllText ? isObject : `${isObject} && !(${source.constant(Symbol.toStringTag)} in ${v})`;
}

function isInstanceOrBare(value: object): boolean {
  if (Array.isArray(value) || hasHiddenState(value)) return false;
  return value instanceof Object || !Object.getPrototypeOf(value);
}

/**
 * Fields can be read directly where the object is of this realm, whose Object.prototype has none of
 * their keys. A request and a promise have a tag, and an array has a length. For a literal of a
 * known layout, the engine folds all these tests into one.
 */
export function shapeTest(source: Source, node: Node, v: string): string {
  const root = source.constant(Object.prototype);
  const planted = node.def.keys!.map((key) => `${JSON.stringify(key)} in ${root}`);
  const isLiteral = `Object.getPrototypeOf(${v}) === ${root} && !("length" in ${v})`;
  return `typeof ${v} === "object" && ${v} !== null && !(${source.constant(Symbol.toStringTag)} in ${v}) && (${isLiteral} || ${source.call(isInstanceOrBare, v)}) && !(${planted.join(" || ") || "false"})`;
}

/** For an array or a tuple. It sets the variable `length`. */
export function listTest(node: Node, v: string, length: string): string {
  const { low, high } = node.settings as Lengths;
  const count =
    node.def.kind === "tuple" ? ` && ${length} === ${node.def.children!(node).length}` : "";
  const isArray = `Array.isArray(${v}) && typeof ${v}.push === "function" && typeof ${v}.splice === "function" && ${v}.constructor?.prototype !== ${v}`;
  return `${isArray} && (${length} = ${v}.length) === ${length} >>> 0 && ${length} >= ${low} && ${length} <= ${Math.min(high, MAX_ITEMS)}${count}`;
}

/** For a record. It sets the variable `keys`. */
export function recordTest(source: Source, node: Node, v: string, keys: string): string {
  const least = (node.settings as RecordSettings).denyEmpty ? 1 : 0;
  return `${source.call(isPlain, v)} && (${keys} = Object.keys(${v})).length >= ${least}`;
}

/** A loop that runs `statement` if the object may have a key that is no field. */
export function onUnknownKey(source: Source, node: Node, v: string, statement: string): string {
  const { keys } = node.def;
  const isOther =
    keys!.length > MAX_COMPARED
      ? `!${source.constant(new Set(keys))}.has(key)`
      : keys!.map((key) => `key !== ${JSON.stringify(key)}`).join(" && ") || "true";
  return `for (const key in ${v}) if (${isOther}) { ${statement} }`;
}

/** Holds for a value that is not missing, and is not of a container's kind at all. */
export function wrongKindTest(source: Source, { def }: Node, v: string): string | undefined {
  const isObject = def.kind === "shape" || def.kind === "record";
  const isArray = def.kind === "array" || def.kind === "tuple";
  if (!isObject && !isArray) return;
  return `${v} != null && !${source.call(isObject ? isShapeInput : isRealArray, v)}`;
}

/** An array's item. */
export function itemOf(source: Source, array: string, index: string): string {
  return `${source.call(isPlanted, array, index)} ? undefined : ${array}[${index}]`;
}
