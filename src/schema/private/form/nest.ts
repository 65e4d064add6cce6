/* Turns the flat inputs of a form into nested data, guided by the schema. */
import type { Key } from "../../../lib/arguments/describe.js";
import { type Reason, TOO_DEEP } from "../../../lib/arguments/reasons.js";
import { isPlain } from "../../../lib/brands/plain.js";
import type { Node } from "../../../lib/engine/node.js";
import { anyInput, isList, onMissing } from "../../../lib/engine/queries.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import { REPEATED } from "../request.js";
import { FormFailure } from "./failure.js";
import { type Content, FormGroup, valueOf } from "./group.js";
import {
  type Guide,
  guideAtIndex,
  guideAtKey,
  hasProperties,
  isUnguided,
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
  if (goesInside && values.length === 1 && !isSentAsList && isPlain(object))
    return [...below, ...Object.entries(object).map(([key, value]) => ({ key, rest: "", value }))];
  return values.length || !below.length ? undefined : below;
}

/**
 * Its methods throw a `FormFailure` for names that conflict, and pass on what a getter or a proxy
 * throws.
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
    if (isKept || receivers.some(needsPlainObject) || !receivers.some(readsEntries)) {
      return Object.fromEntries(
        Array.from(slots, ([key, slot]) => [key, this.#child(key, slot, guideAtKey(guide, key))]),
      );
    }
    const contents = new Map<string, Content>();
    for (const [key, slot] of slots) contents.set(key, this.#content(key, slot, guide));
    return new FormGroup(contents, this.#path.length, isRequest);
  }

  /**
   * A group's content for a key. A failure is stored for the field, so that the field's options
   * apply to it.
   */
  #content(key: string, slot: Slot, groupGuide: Guide): Content {
    if (!slot.below.length && !slot.values.some(isNested)) return slot;
    const depth = this.#path.length;
    try {
      return { data: this.#child(key, slot, guideAtKey(groupGuide, key)) };
    } catch (error) {
      // The nesting limit stops all the work, because a cyclic input would reach it again and
      // again.
      const isForField =
        error instanceof FormFailure &&
        !error.reason.halts &&
        !groupGuide.receivers.some((node) => keepsKey(node, key));
      if (!isForField) throw error;
      this.#path.length = depth;
      return error;
    }
  }

  #child(key: Key, slot: Slot, guide: Guide): unknown {
    if (this.#path.push(key) + this.#scope.depth > MAX_DEPTH) throw this.#failure(TOO_DEEP);
    const data = this.#data(slot, guide);
    this.#path.pop();
    return data;
  }

  #failure(reason: Reason): FormFailure {
    return new FormFailure(reason, [...this.#path]);
  }

  #data(slot: Slot, guide: Guide): unknown {
    const inputs = inputsBelow(slot, guide);
    if (!inputs && slot.below.length) throw this.#failure(VALUE_AND_PARENT);
    if (!inputs) return this.#values(slot, guide);
    if (inputs.some(({ key }) => key === UNNUMBERED)) throw this.#failure(NOT_NUMBERED);
    const { nodes, receivers } = guide;
    if (inputs.length && receivers.some(isList) && inputs.every(({ key }) => isIndex(key)))
      return this.#list(
        itemsOf(
          slotsOf(inputs, () => true),
          guide,
        ),
        guide,
      );
    const object = this.object(inputs, guide);
    // A browser sends blank values for a group of inputs that nobody filled in.
    if (receivers.some(hasProperties) && isBlank(inputs.map(({ value }) => value))) {
      if (nodes.every((node) => onMissing(node) === "accepts")) return undefined;
      if (nodes.every(isNullable)) return null;
    }
    return object;
  }

  #list(items: readonly Slot[], guide: Guide): unknown[] {
    return items.map((item, index) => this.#child(index, item, guideAtIndex(guide, index)));
  }

  #values(slot: Slot, guide: Guide): unknown {
    const value = valueOf(slot, guide.receivers, this.#scope);
    if (isUnguided(guide.receivers)) return value === REPEATED ? slot.values : value;
    if (value === REPEATED) throw this.#failure(REPEATED);
    return value === slot.values ? this.#list(slot.values.map(slotOf), guide) : value;
  }
}
