/*
 * A guide says what the schema expects at one path of a form. The names alone cannot tell whether
 * `a=1` is a value or a list, or whether `a[0]` is an index or a key.
 */
import { receiversOf, mayAccept } from "../../../lib/engine/receivers.js";
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import type { Node } from "../../../lib/engine/node.js";
import { anyInput, isList } from "../../../lib/engine/queries.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { loosen } from "../../../lib/issues/near-key.js";
import type { Slot } from "./names.js";

export interface Guide {
  /** The schemas for this path. Inside a union there are several. */
  readonly nodes: readonly Node[];
  /** The same schemas without their wrappers. */
  readonly receivers: readonly Node[];
  /**
   * Whether the data may become part of the result unchanged, as under `ensureObject` or `asIs`. It
   * must then be an ordinary object, and not a group.
   */
  readonly isKept: boolean;
}

export function guideOf(nodes: readonly Node[], isKept: boolean): Guide {
  return {
    nodes,
    receivers: [...new Set(nodes.flatMap(receiversOf))],
    isKept: isKept || nodes.some((node) => anyInput(node, ({ def }) => def.kind === "as-is")),
  };
}

/** Whether a schema can read the entries of a group. */
export function readsEntries({ def }: Node): boolean {
  return def.kind === "shape" || def.kind === "record";
}

/** Whether a schema expects an object with keys. */
export function hasProperties(node: Node): boolean {
  return node.def.kind === "shape" || node.def.id === "plain-object";
}

const OBJECT_TYPES = ["value", "object", "plain-object", "array-like", "iterable", "custom"];

/** Whether a schema may accept an object, but cannot read the entries of a group. */
export function needsPlainObject(node: Node): boolean {
  const { kind, id } = node.def;
  if (kind === "leaf") return OBJECT_TYPES.includes(id);
  // `parseArray` treats any other value as a single item.
  if (kind === "parser") return isList(node);
  return ["anything", "guard", "foreign", "json"].includes(kind);
}

/** A shape's field for a key, if it has one. */
export function fieldAt(node: Node, key: string): Node | undefined {
  const { keys, indexes, isLoose, children } = node.def;
  if (!keys) return;
  const spelled = isLoose ? loosen(key) : undefined;
  const index =
    indexes!.get(key) ?? (isLoose ? keys.findIndex((each) => loosen(each) === spelled) : -1);
  return index < 0 ? undefined : children!(node)[index];
}

function unknownKeysOf(node: Node): ShapeSettings["unknownKeys"] {
  return node.def.kind === "shape" ? (node.settings as ShapeSettings).unknownKeys : undefined;
}

/** Whether a shape copies the value under a key to its result unchecked. */
export function keepsKey(node: Node, key: string): boolean {
  return unknownKeysOf(node) === "keep" && !fieldAt(node, key);
}

/** Returns a test for whether any schema reads a key. Other keys can be dropped at once. */
export function readKeysOf({ receivers, isKept }: Guide): (key: string) => boolean {
  const readsAll = (node: Node): boolean =>
    node.def.kind === "record" || !!unknownKeysOf(node) || needsPlainObject(node);
  if (isKept || receivers.some(readsAll)) return () => true;
  // Other spellings of a field's key count: `looseKeys` reads them, and a plain shape mentions them
  // in its hint for a missing field.
  const spellings = new Set(receivers.flatMap(({ def }) => def.keys ?? []).map(loosen));
  return (key) => spellings.has(loosen(key));
}

/**
 * The guide one level down. `childOf` returns the schema that a node has there, and `keeps` tells
 * whether a node that has none keeps the data.
 */
function guideBelow(
  { receivers, isKept }: Guide,
  childOf: (node: Node) => Node | undefined,
  keeps: (node: Node) => boolean,
): Guide {
  const children = receivers.map(childOf);
  return guideOf(
    children.flatMap((child) => child ?? []),
    isKept || receivers.some((node, index) => !children[index] && keeps(node)),
  );
}

/** The guide for a property of an object. */
export function guideAtKey(guide: Guide, key: string): Guide {
  const childOf = (node: Node): Node | undefined => {
    if (node.def.kind === "shape") return fieldAt(node, key);
    return hasProperties(node) ? node.def.children!(node)[0] : undefined;
  };
  return guideBelow(
    guide,
    childOf,
    (node) => unknownKeysOf(node) === "keep" || needsPlainObject(node),
  );
}

/** The guide for an item of a list. */
export function guideAtIndex(guide: Guide, index: number): Guide {
  const childOf = (node: Node): Node | undefined =>
    isList(node) ? node.def.children?.(node)[node.def.kind === "tuple" ? index : 0] : undefined;
  return guideBelow(guide, childOf, (node) => isList(node) || needsPlainObject(node));
}

/** In a union, drops the shapes whose `oneOf` fields reject the values that were sent for them. */
export function narrowByTags(guide: Guide, slots: ReadonlyMap<string, Slot>, scope: Scope): Guide {
  if (guide.receivers.length < 2) return guide;
  const mayBeMeant = (node: Node): boolean =>
    (node.def.keys ?? []).every((key) => {
      const field = fieldAt(node, key)!;
      const sent = slots.get(key)?.values;
      return !field.def.literals || sent?.length !== 1 || mayAccept(field, sent[0], scope);
    });
  const receivers = guide.receivers.filter(mayBeMeant);
  return receivers.some(hasProperties) ? { ...guide, receivers } : guide;
}
