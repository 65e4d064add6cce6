import { tagOf } from "../../inspect/tag-of.js";
import { typeOf } from "../../inspect/type-of.js";
import { isObject } from "../../object/is.js";
import { bytesOf, isOpaque, ownKeys, slotsOf } from "./contents.js";

type Pair = [first: unknown, second: unknown];
type Collection = Map<unknown, unknown> | Set<unknown>;
type Members = Record<PropertyKey, unknown>;

/** The pairs of objects that are being compared, or have been. A pair met again is a cycle. */
type Assumed = Map<unknown, Set<unknown>>;

/** Pairs the entries of two Maps or Sets. Object keys have no order, so each is searched for. */
function pairEntries(
  first: Collection,
  second: Collection,
  pending: Pair[],
  assumed: Assumed,
): boolean {
  if (first.size !== second.size) return false;
  // The next in order comes last, where it is found first and is cheap to remove.
  const unmatched = [...second.entries()].filter(([key]) => isObject(key)).reverse();
  for (const entry of first.entries()) {
    const [key, value] = entry;
    if (isObject(key)) {
      const index = unmatched.findLastIndex((other) => areEqual(entry, other, assumed));
      if (index < 0) return false;
      unmatched.splice(index, 1);
    } else {
      if (!second.has(key)) return false;
      if ("get" in second) pending.push([value, second.get(key)]);
    }
  }
  return true;
}

/** Compares two objects but for what they contain, which it adds to `pending`. */
function compareObjects(first: object, second: object, pending: Pair[], assumed: Assumed): boolean {
  const kind = typeOf(first);
  if (Object.getPrototypeOf(first) !== Object.getPrototypeOf(second)) return false;
  if (kind !== typeOf(second) || tagOf(first) !== tagOf(second) || isOpaque(first, kind))
    return false;
  if (kind !== "array" && kind !== "plain-object") {
    const [bytes, otherBytes] = [bytesOf(first), bytesOf(second)];
    if (
      bytes?.length !== otherBytes?.length ||
      bytes?.some((byte, index) => byte !== otherBytes![index])
    )
      return false;
  }
  const keys = ownKeys(first, kind);
  if (keys.length !== ownKeys(second, kind).length) return false;
  for (const key of keys) {
    if (!{}.propertyIsEnumerable.call(second, key)) return false;
    pending.push([(first as Members)[key], (second as Members)[key]]);
  }
  const otherSlots = slotsOf(second, kind);
  slotsOf(first, kind).forEach((slot, index) => pending.push([slot, otherSlots[index]]));
  return (
    (kind !== "map" && kind !== "set") ||
    pairEntries(first as Collection, second as Collection, pending, assumed)
  );
}

/** Works from a list, so that depth costs no stack. It throws what a getter or a proxy throws. */
export function areEqual(first: unknown, second: unknown, assumed: Assumed = new Map()): boolean {
  const pending: Pair[] = [[first, second]];
  const added: Pair[] = [];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [one, other] = pair;
    if (Object.is(one, other) || assumed.get(one)?.has(other)) continue;
    if (isObject(one) && isObject(other)) {
      assumed.set(one, (assumed.get(one) ?? new Set()).add(other));
      added.push(pair);
      if (compareObjects(one, other, pending, assumed)) continue;
    }
    // A search among entries goes on after this, and must not take these pairs as equal.
    for (const [left, right] of added) assumed.get(left)!.delete(right);
    return false;
  }
  return true;
}
