/* To a list of integers, `ids=10,200,300` could be three items or one large number. */
import type { Reason } from "../../arguments/reasons.js";
import { fail } from "../../engine/fail.js";
import type { Node } from "../../engine/node.js";
import { attemptItem } from "../../engine/prepared.js";
import { anyInput } from "../../engine/queries.js";
import { itemReceiversOf, mayAccept } from "../../engine/receivers.js";
import type { Scope, StandInCheck } from "../../engine/scope.js";
import { standIn } from "../../engine/stand-in.js";

const ONE_OR_SEVERAL: Reason = {
  code: "ambiguous",
  cause:
    "the commas could separate items or digits; use parseArray for items, or set the locale option for digits",
};

/**
 * The `doubtCommas` of an integer parser. If only such a parser would read the commas of the list's
 * item, that item is replaced by a stand-in, which passes only under a `locale`.
 */
export function doubtCommas(list: unknown[], receivers: readonly Node[], scope: Scope): unknown[] {
  const [text] = list;
  if (list.length > 1 || typeof text !== "string" || !text.includes(",")) return list;
  const items = receivers.flatMap(itemReceiversOf);
  const hasOtherReader =
    items.some((node) => !node.def.doubtCommas && mayAccept(node, text, scope)) ||
    receivers.some((node) => !itemReceiversOf(node).length && mayAccept(node, list, scope));
  if (hasOtherReader) return list;
  const checkItem: StandInCheck = (item, inside) =>
    inside.locale || anyInput(item.node, ({ locale }) => !!locale)
      ? attemptItem(item, text, inside)
      : fail(item.node, text, inside, ONE_OR_SEVERAL);
  return [standIn(list, scope, checkItem)];
}
