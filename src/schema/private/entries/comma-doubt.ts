/* To a list of integers, `ids=10,200,300` could be three items or one large number. */
import { fail } from "../../../lib/engine/fail.js";
import type { Node } from "../../../lib/engine/node.js";
import { attemptItem } from "../../../lib/engine/prepared.js";
import { isList, anyInput } from "../../../lib/engine/queries.js";
import type { Scope, StandInCheck } from "../../../lib/engine/scope.js";
import { receiversOf, mayAccept } from "./receivers.js";
import { standIn } from "./stand-in.js";

/** The nodes that receive each item of a list. A tuple has none that receive them all. */
function itemReceiversOf(node: Node): Node[] {
  const { kind, children } = node.def;
  return isList(node) && kind !== "tuple" ? children!(node).flatMap(receiversOf) : [];
}

/**
 * Takes the list that was made of a single value under a bare key. If an integer parser would read
 * the value's commas, its item is replaced by a stand-in that only passes under a `locale`.
 */
export function withCommaDoubt(
  list: unknown[],
  receivers: readonly Node[],
  scope: Scope,
): unknown[] {
  const [text] = list;
  if (list.length > 1 || typeof text !== "string" || !text.includes(",")) return list;
  const items = receivers.flatMap(itemReceiversOf);
  const doubt = items.find(({ def }) => def.commaDoubt)?.def.commaDoubt;
  const hasOtherReader = (): boolean =>
    items.some((node) => !node.def.commaDoubt && mayAccept(node, text, scope)) ||
    receivers.some((node) => !itemReceiversOf(node).length && mayAccept(node, list, scope));
  if (!doubt || hasOtherReader()) return list;
  const checkItem: StandInCheck = (item, inside) =>
    inside.locale || anyInput(item.node, ({ locale }) => !!locale)
      ? attemptItem(item, text, inside)
      : fail(item.node, text, inside, doubt);
  return [standIn(list, scope, checkItem)];
}
