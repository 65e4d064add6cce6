/* Turns the flat inputs of a form into nested data, guided by the schema. */
import type { Key } from "../../../lib/arguments/describe.js";
import { hasOption, getOption } from "../../../lib/arguments/options/read.js";
import { type Reason, TOO_DEEP } from "../../../lib/arguments/reasons.js";
import { isPlain, isEmptyObject } from "../../../lib/brands/plain.js";
import type { Node } from "../../../lib/engine/node.js";
import { anyInput, isList, onMissing, hasDefault, inputsOf } from "../../../lib/engine/queries.js";
import { reachable } from "../../../lib/engine/reachable.js";
import { isUnguided } from "../../../lib/engine/receivers.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { standIn } from "../../../lib/engine/stand-in.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { setOwn } from "../../../lib/values/properties.js";
import { oneOrAll, REPEATED, withCommaDoubt } from "../entries/field-value.js";
import { FormFailure } from "./failure.js";
import { asSent, asGroup } from "./group.js";
import {
  type Guide,
  guideAtIndex,
  guideAtKey,
  hasProperties,
  keepsKey,
  narrowByTags,
  needsPlainObject,
  readKeysOf,
  readsEntries,
} from "./guide.js";
import { type Input, type Slot, slotOf, slotsOf, UNNUMBERED } from "./names.js";

const VALUE_AND_PARENT: Reason = {
  code: "ambiguous",
  expected: "a single value",
  cause: "there are also names below it",
};

const NOT_NUMBERED: Reason = {
  code: "ambiguous",
  expected: "a list of whole items",
  cause: "[] does not say which fields belong together; number the items",
};

const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** Compares indexes as text, since they may have any number of digits. */
const byIndex = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

/**
 * The items of a numbered list, in order and with gaps closed. In a tuple the gaps stay, because an
 * index is the item's position.
 */
function itemsOf(slots: ReadonlyMap<string, Slot>, { receivers }: Guide): Slot[] {
  const indexes = [...slots.keys()].sort(byIndex);
  const last = +indexes.at(-1)!;
  const fitsTuple = receivers.some(
    (node) => node.def.kind === "tuple" && last < node.def.children!(node).length,
  );
  const keys = fitsTuple ? Array.from({ length: last + 1 }, (_, index) => `${index}`) : indexes;
  return keys.map((key) => slots.get(key) ?? slotOf());
}

/** Whether the value is an array or an object, which a framework has already nested. */
function isNested(value: unknown): value is object {
  return Array.isArray(value) || isPlain(value);
}

/**
 * Whether the value is blank text, or contains blank text and nothing else. `depth` stops a cycle.
 */
function isBlank(value: unknown, depth = 0): boolean {
  if (typeof value === "string") return !value.trim();
  const parts = isNested(value) && depth < MAX_DEPTH ? Object.values(value) : [];
  return parts.length > 0 && parts.every((part) => isBlank(part, depth + 1));
}

function isNullable(node: Node): boolean {
  return anyInput(node, ({ def }) => def.kind === "nullable");
}

/** Whether a node handles a missing value itself, and does not pass it to its child. */
function decidesMissing(node: Node): boolean {
  return hasDefault(node) || node.def.kind === "optional";
}

/**
 * Whether a missing value only becomes `{}`, through `defaultInput`. Each field then gets its own
 * default, which must not replace an input that the user has cleared.
 */
function defaultsToEmpty(root: Node): boolean {
  const nodes = reachable(root, (node) => (decidesMissing(node) ? [] : inputsOf(node)));
  const deciding = nodes?.filter(decidesMissing) ?? [];
  const hasEmptyDefault = ({ options }: Node): boolean =>
    !hasOption(options, "default") &&
    !getOption(options, "makeDefault") &&
    isEmptyObject(getOption(options, "defaultInput"));
  return deciding.length > 0 && deciding.every(hasEmptyDefault);
}

/**
 * The inputs below a slot that stands for an object or a numbered list, or `undefined` for a slot
 * of plain values. The keys of an object that a framework has nested count as inputs too.
 */
function inputsBelow(
  { values, below, isList: isSentAsList }: Slot,
  { receivers }: Guide,
): Input[] | undefined {
  const [object] = values;
  const goesInside =
    below.length > 0 || receivers.some((node) => hasProperties(node) || isList(node));
  const isSingle = values.length === 1 && !isSentAsList;
  if (goesInside && isSingle && isPlain(object))
    return [...below, ...Object.entries(object).map(([key, value]) => ({ key, rest: "", value }))];
  return values.length || !below.length ? undefined : below;
}

/**
 * Builds the nested data of one form. Its methods throw a `FormFailure` for names that conflict,
 * and do not catch what a getter or a proxy throws.
 */
export class Nester {
  readonly #scope: Scope;
  readonly #path: Key[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Makes an object from inputs. `isRequest` is set if they are all the entries of a request. */
  object(inputs: Iterable<Input>, wholeGuide: Guide, isRequest = false): object {
    const { receivers, isKept } = wholeGuide;
    const slots = slotsOf(inputs, readKeysOf(wholeGuide));
    const guide = narrowByTags(wholeGuide, slots, this.#scope);
    const mayBeGroup = !isKept && receivers.some(readsEntries) && !receivers.some(needsPlainObject);
    if (!mayBeGroup) {
      return Object.fromEntries(
        Array.from(slots, ([key, slot]) => [key, this.#child(key, slot, guideAtKey(guide, key))]),
      );
    }
    const group: PlainObject = {};
    const undecided = new Map<string, Slot>();
    for (const [key, slot] of slots) {
      const isFlat = !slot.below.length && !slot.values.some(isNested);
      if (isFlat) undecided.set(key, slot);
      setOwn(group, key, isFlat ? asSent(slot) : this.#field(key, slot, guide));
    }
    return asGroup(group, undecided, isRequest, this.#scope);
  }

  /** The data for one field of a group. A key that is kept unchecked has no schema to reject a stand-in. */
  #field(key: string, slot: Slot, groupGuide: Guide): unknown {
    const guide = guideAtKey(groupGuide, key);
    const isUnchecked = groupGuide.receivers.some((node) => keepsKey(node, key));
    return isUnchecked ? this.#child(key, slot, guide) : this.#childOrStandIn(key, slot, guide);
  }

  /** The data at a key. If its names conflict, this is a stand-in, which its own schema rejects. */
  #childOrStandIn(key: Key, slot: Slot, guide: Guide): unknown {
    const depth = this.#path.length;
    try {
      return this.#child(key, slot, guide);
    } catch (error) {
      // The nesting limit stops all the work, because a cyclic input would reach it again and
      // again.
      if (!(error instanceof FormFailure) || error.reason.halts) throw error;
      this.#path.length = depth;
      const shown = typeof key === "string" ? key : slot.values;
      return standIn(slot.values, this.#scope, ({ node }, scope) =>
        error.fail(node, shown, scope, depth + 1),
      );
    }
  }

  /** The data at a key, one level deeper. */
  #child(key: Key, slot: Slot, guide: Guide): unknown {
    if (this.#path.push(key) + this.#scope.depth > MAX_DEPTH) throw this.#failure(TOO_DEEP);
    const data = this.#data(slot, guide);
    this.#path.pop();
    return data;
  }

  #failure(reason: Reason): FormFailure {
    return new FormFailure(reason, [...this.#path]);
  }

  /** The data of a slot: plain values, a numbered list, or an object. */
  #data(slot: Slot, guide: Guide): unknown {
    const inputs = inputsBelow(slot, guide);
    if (!inputs && slot.below.length) throw this.#failure(VALUE_AND_PARENT);
    if (!inputs) return this.#values(slot, guide);
    if (inputs.some(({ key }) => key === UNNUMBERED)) throw this.#failure(NOT_NUMBERED);
    const { nodes, receivers } = guide;
    const isNumbered = inputs.length > 0 && inputs.every(({ key }) => isIndex(key));
    if (isNumbered && receivers.some(isList)) {
      const slots = slotsOf(inputs, () => true);
      return this.#list(itemsOf(slots, guide), guide);
    }
    const object = this.object(inputs, guide);
    // A browser sends blank values for a group of inputs that nobody filled in.
    if (receivers.some(hasProperties) && isBlank(inputs.map(({ value }) => value))) {
      if (nodes.some(defaultsToEmpty)) return object;
      if (nodes.every((node) => onMissing(node) === "accepts")) return undefined;
      if (nodes.every(isNullable)) return null;
    }
    return object;
  }

  #list(items: readonly Slot[], guide: Guide): unknown[] {
    return items.map((item, index) => {
      const itemGuide = guideAtIndex(guide, index);
      return itemGuide.isKept || !itemGuide.nodes.length
        ? this.#child(index, item, itemGuide)
        : this.#childOrStandIn(index, item, itemGuide);
    });
  }

  /** The data of a slot that has no names below it: one value, or a list of them. */
  #values(slot: Slot, guide: Guide): unknown {
    const value = oneOrAll(guide.receivers, slot, this.#scope);
    if (isUnguided(guide.receivers)) return value === REPEATED ? slot.values : value;
    if (value === REPEATED) throw this.#failure(REPEATED);
    if (value !== slot.values) return value;
    const list = this.#list(slot.values.map(slotOf), guide);
    return slot.isList || guide.isKept ? list : withCommaDoubt(list, guide.receivers, this.#scope);
  }
}
