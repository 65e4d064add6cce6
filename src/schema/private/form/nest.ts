/* Makes nested data of a form's names, as the schema guides it. */
import type { Key } from "../../../lib/arguments/describe.js";
import { type Fault, TOO_DEEP } from "../../../lib/arguments/faults.js";
import { isPlain } from "../../../lib/brands/plain.js";
import type { Node } from "../../../lib/engine/node.js";
import { isList } from "../../../lib/engine/queries.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { MAX_DEPTH, MAX_ISSUES } from "../../../lib/limits.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { setOwn } from "../../../lib/values/properties.js";
import { REPEATED, staysSingle } from "../request.js";
import { byLiterals, isDropped, isObjectTaker, takersAt, takersOfItem } from "./guide.js";
import { addValue, childOf, emptySlot, type Slot, UNNUMBERED } from "./names.js";

const VALUE_AND_PARENT: Fault = {
  code: "ambiguous",
  expected: "a single value",
  cause: "there are also names below it",
};

const NOT_NUMBERED: Fault = {
  code: "ambiguous",
  expected: "a list of whole items",
  cause: "[] does not say which fields belong together; number the items",
};

export interface Doubt {
  readonly path: Key[];
  readonly fault: Fault;
}

const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** As text, since an index may have any number of digits. */
const byIndex = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

/** A framework may have nested some of the entries already. Their keys are names no more. */
function opened(slot: Slot): Slot {
  const [object] = slot.values;
  if (slot.values.length !== 1 || slot.isList || !isPlain(object)) return slot;
  const parent = { ...slot, values: [] };
  for (const [key, value] of Object.entries(object)) addValue(childOf(parent, key), value);
  return parent;
}

export class Nester {
  readonly doubts: Doubt[] = [];
  /** Stands in the data for each doubt. No type of text takes it, so no rule runs on a guess. */
  readonly mark: symbol = Symbol();
  readonly #scope: Scope;
  readonly #path: Key[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** The object of the names below a slot. */
  object(slot: Slot, all: readonly Node[]): PlainObject {
    const takers = byLiterals(all, slot, this.#scope);
    const object: PlainObject = {};
    for (const [key, child] of slot.children) {
      // The key stays, for `unknownKeys: "deny"` and for the hint at a near key.
      setOwn(
        object,
        key,
        isDropped(takers, key) ? "" : this.#below(key, child, takersAt(takers, key)),
      );
    }
    return object;
  }

  #below(key: Key, slot: Slot, takers: readonly Node[]): unknown {
    // Nothing more would be reported, and input that holds itself must end.
    if (this.doubts.length >= MAX_ISSUES) return this.mark;
    const isTooDeep = this.#path.push(key) + this.#scope.depth > MAX_DEPTH;
    const data = isTooDeep ? this.#doubt(TOO_DEEP) : this.#data(slot, takers);
    this.#path.pop();
    return data;
  }

  #doubt(fault: Fault): symbol {
    this.doubts.push({ path: [...this.#path], fault });
    return this.mark;
  }

  #data(given: Slot, takers: readonly Node[]): unknown {
    const goesInside = takers.some((node) => isObjectTaker(node) || isList(node));
    const slot = goesInside || given.children.size ? opened(given) : given;
    const { values, children } = slot;
    if (values.length && children.size) return this.#doubt(VALUE_AND_PARENT);
    if (children.has(UNNUMBERED)) return this.#doubt(NOT_NUMBERED);
    if (slot === given && !children.size) return this.#values(slot, takers);
    const keys = [...children.keys()];
    if (!(takers.some(isList) && keys.length && keys.every(isIndex)))
      return this.object(slot, takers);
    return this.#list(
      placesOf(keys, takers).map((key) => children.get(key) ?? emptySlot()),
      takers,
    );
  }

  #list(items: readonly Slot[], takers: readonly Node[]): unknown[] {
    return items.map((item, index) => this.#below(index, item, takersOfItem(takers, index)));
  }

  #values({ values, isList: isSaidList }: Slot, takers: readonly Node[]): unknown {
    const [first] = values;
    const isOpen = takers.every(
      ({ type }) => type.kind === "leaf" && /^(?:value|object)$/.test(type.id),
    );
    if (isOpen) return isSaidList || values.length > 1 ? values : first;
    if (!takers.some(isList)) return values.length > 1 ? this.#doubt(REPEATED) : first;
    const isSingle = values.length <= 1 && !isSaidList;
    if (isSingle && (first == null || staysSingle(takers, first, this.#scope))) return first;
    return this.#list(values.map(slotOf), takers);
  }
}

function slotOf(value: unknown): Slot {
  const slot = emptySlot();
  addValue(slot, value);
  return slot;
}

/** Indexes only order the items. In a tuple, one that fits is the item's place, so a gap moves no other. */
function placesOf(indexes: string[], takers: readonly Node[]): string[] {
  const last = indexes.sort(byIndex).at(-1)!;
  const isPlaced = takers.some(
    (node) => node.type.kind === "tuple" && +last < node.type.children!(node).length,
  );
  return isPlaced ? Array.from({ length: +last + 1 }, (_, index) => `${index}`) : indexes;
}
