/* Decides what a field gets from the values that were sent under its key. */
import type { Reason } from "../../../lib/arguments/reasons.js";
import { fail } from "../../../lib/engine/fail.js";
import type { Node } from "../../../lib/engine/node.js";
import { isList } from "../../../lib/engine/queries.js";
import {
  mayAccept,
  isUnguided,
  receiversOf,
  itemReceiversOf,
} from "../../../lib/engine/receivers.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { standIn } from "../../../lib/engine/stand-in.js";

export interface Sent {
  readonly values: unknown[];
  /** Whether the values were sent as a list, with a name such as `ids[]` or as an array. */
  isList: boolean;
}

export const REPEATED: Reason = {
  code: "ambiguous",
  expected: "a single value",
  cause: "its key is repeated",
};

/**
 * Whether a field that accepts a list should get a single value unwrapped. In a union it should if
 * the value is one of the literals, or if only a member that is not a list can accept it.
 */
function staysSingle(receivers: readonly Node[], value: unknown, scope: Scope): boolean {
  const singles = receivers.filter((node) => !isList(node) && mayAccept(node, value, scope));
  if (!singles.length) return false;
  return (
    singles.some(({ def }) => def.literals) ||
    !receivers.some((node) => isList(node) && mayAccept(node, [value], scope))
  );
}

/** Returns the only value, the list of all the values, or `REPEATED` if neither would do. */
export function oneOrAll(receivers: readonly Node[], sent: Sent, scope: Scope): unknown {
  const { values } = sent;
  const [first] = values;
  if (sent.isList && isUnguided(receivers)) return values;
  const list = receivers.find(isList);
  if (!list) return values.length > 1 ? REPEATED : first;
  if (sent.isList || values.length > 1) return values;
  // `parseArray` splits a single string by itself.
  const isSingle =
    first == null || list.def.kind === "parser" || staysSingle(receivers, first, scope);
  return isSingle ? first : values;
}

/** Takes the list that was made of the values under a bare key. See `text/number/comma-doubt.ts`. */
export function withCommaDoubt(
  list: unknown[],
  receivers: readonly Node[],
  scope: Scope,
): unknown[] {
  const integer = receivers.flatMap(itemReceiversOf).find(({ def }) => def.doubtCommas);
  return integer?.def.doubtCommas!(list, receivers, scope) ?? list;
}

/** The value to pass to a field. If its key must not be repeated and is, it fails for `repeated`. */
export function valueForField(
  field: Node | undefined,
  sent: Sent,
  scope: Scope,
  repeated: Reason,
): unknown {
  const { values } = sent;
  const receivers = receiversOf(field);
  const value = oneOrAll(receivers, sent, scope);
  if (value === REPEATED)
    return standIn(values, scope, ({ node }, inside) => fail(node, values, inside, repeated));
  return value === values && !sent.isList ? withCommaDoubt(values, receivers, scope) : value;
}
