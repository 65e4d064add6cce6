/* What a schema says about one place in a form. A union may have several takers for it. */
import type { SchemaType, ShapeSettings } from "../../../lib/engine/description.js";
import type { Node } from "../../../lib/engine/node.js";
import { isList } from "../../../lib/engine/queries.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { loosen } from "../../../lib/issues/near-key.js";
import { canFit, takersOf } from "../request.js";
import type { Slot } from "./names.js";

export function isObjectTaker({ type }: Node): boolean {
  return type.kind === "shape" || type.id === "plain-object";
}

/** A shape's field for a key, if it has one. */
export function fieldAt(node: Node, key: string): Node | undefined {
  const { keys, layout, loose, children } = node.type as SchemaType;
  if (!keys) return;
  const spelled = loose ? loosen(key) : undefined;
  const place =
    layout!.places.get(key) ?? (loose ? keys.findIndex((each) => loosen(each) === spelled) : -1);
  return place < 0 ? undefined : children!(node)[place];
}

/** The takers of what an object has under a key. */
export function takersAt(takers: readonly Node[], key: string): Node[] {
  return takersWithin(takers.filter(isObjectTaker), (node) =>
    node.type.kind === "shape" ? fieldAt(node, key) : node.type.children!(node)[0],
  );
}

/** The takers of a list's item. */
export function takersOfItem(takers: readonly Node[], index: number): Node[] {
  return takersWithin(
    takers.filter(isList),
    (node) => node.type.children?.(node)[node.type.kind === "tuple" ? index : 0],
  );
}

function takersWithin(
  containers: readonly Node[],
  childOf: (node: Node) => Node | undefined,
): Node[] {
  return [...new Set(containers.flatMap((node) => childOf(node) ?? []).flatMap(takersOf))];
}

/** Whether nothing reads a key, so that no doubt about it matters. */
export function isDropped(takers: readonly Node[], key: string): boolean {
  const strips = (node: Node): boolean =>
    node.type.kind === "shape" &&
    (node.own as ShapeSettings).unknownKeys !== "keep" &&
    !fieldAt(node, key);
  const objects = takers.filter(isObjectTaker);
  return objects.length > 0 && objects.every(strips);
}

/** Of a union's shapes, those whose literal fields can take what was sent for them. */
export function byLiterals(
  takers: readonly Node[],
  { children }: Slot,
  scope: Scope,
): readonly Node[] {
  if (takers.length < 2) return takers;
  const mayBeMeant = (node: Node): boolean =>
    ((node.type as SchemaType).keys ?? []).every((key) => {
      const field = fieldAt(node, key)!;
      const sent = children.get(key)?.values;
      return !field.type.values || sent?.length !== 1 || canFit(field, sent[0], scope);
    });
  const meant = takers.filter(mayBeMeant);
  return meant.some(isObjectTaker) ? meant : takers;
}
