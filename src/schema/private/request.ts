/* A `URLSearchParams`, `FormData` or `Headers` is read by its entries, and not by its members. */
import type { Fault } from "../../lib/arguments/faults.js";
import { fail } from "../../lib/engine/fail.js";
import type { Node } from "../../lib/engine/node.js";
import { type Part, Quick } from "../../lib/engine/part.js";
import { inputsOf } from "../../lib/engine/queries.js";
import { reachable } from "../../lib/engine/reachable.js";
import type { PlainObject } from "../../lib/types/values.js";

export type RequestLike = Iterable<[string, unknown]> & PlainObject;

const REPEATED: Fault = {
  code: "ambiguous",
  expected: "a single value",
  cause: "its key is repeated",
};

/** It may throw for a hostile proxy. */
export function isRequest(value: object): value is RequestLike {
  return (
    /^\[object (?:URLSearchParams|FormData|Headers)\]$/.test({}.toString.call(value)) &&
    Symbol.iterator in value
  );
}

/** A part that refuses every value, in the way that its node would. */
export function refusing(part: Part, fault: Fault): Part {
  return {
    ...part,
    quick: Quick.None,
    attempt: (node, value, scope) => fail(node, value, scope, fault),
  };
}

/** Whether a node's value gets to a type whose id matches. JSON has its lists inside its text. */
export function asksFor(node: Node, ids: RegExp): Node | undefined {
  const next = (each: Node): readonly Node[] | undefined =>
    each.type.kind === "json" ? undefined : inputsOf(each);
  return reachable(node, next)?.find(({ type }) => ids.test(type.id));
}

/**
 * The entries as an object, and the part for each key that `partAt` has one for. A part that takes a
 * list gets all the values of its key. It throws what the request throws.
 */
export function readRequest(
  request: RequestLike,
  partAt: (key: string) => Part | undefined,
): [object: PlainObject, parts: Map<string, Part>] {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of request) {
    const file = value as File;
    // A browser sends this for a file input that was left alone.
    if (file.size === 0 && !file.name) continue;
    if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  const object: PlainObject = Object.create(null);
  const parts = new Map<string, Part>();
  for (const [key, values] of lists) {
    const part = partAt(key);
    const list = part && asksFor(part.node, /^(?:array|array-like|iterable)$/);
    // `parseArray` splits one text, as it does anywhere.
    object[key] = values.length > 1 || (list && list.type.kind !== "parser") ? values : values[0];
    if (part) parts.set(key, values.length > 1 && !list ? refusing(part, REPEATED) : part);
  }
  return [object, parts];
}
