/* A `URLSearchParams`, `FormData` or `Headers` is read by its entries, and not by its members. */
import type { Reason } from "../../lib/arguments/reasons.js";
import { fail } from "../../lib/engine/fail.js";
import type { Node } from "../../lib/engine/node.js";
import { type PreparedNode, QuickCheck } from "../../lib/engine/prepared.js";
import { inputsOf, isList } from "../../lib/engine/queries.js";
import { reachable } from "../../lib/engine/reachable.js";
import { attemptSeparately, failed, Mode, type Scope } from "../../lib/engine/scope.js";
import type { PlainObject } from "../../lib/types/values.js";

/** A request's entries as an object, and the part that takes each key. */
export type Entries = [object: PlainObject, preparedByKey: Map<string, PreparedNode>];

/** What an object that `parseForm` has made has besides its entries. See `form/group.ts`. */
export interface FormObject {
  /** Whether it stands for a whole request, and not for a part of one or for a framework's object. */
  readonly "~isRequest": boolean;
  "~read"(preparedAt: (key: string) => PreparedNode | undefined, scope: Scope): Entries;
}

export type RequestLike = Iterable<[string, unknown]> &
  PlainObject &
  Partial<FormObject> & { has(key: string): boolean };

export const REPEATED: Reason = {
  code: "ambiguous",
  expected: "a single value",
  cause: "its key is repeated",
};

/** Where nothing may be converted, a request is not read. */
export const UNREAD_REQUEST: Reason = { code: "type", cause: "it has entries, and not properties" };

/** It may throw for a hostile proxy. */
export function isRequest(value: object): value is RequestLike {
  return (
    /^\[object (?:URLSearchParams|FormData|Headers)\]$/.test({}.toString.call(value)) &&
    Symbol.iterator in value
  );
}

/** A browser sends this for a file input that was left alone. */
export function isUntouchedFile(value: unknown): boolean {
  return (value as File).size === 0 && !(value as File).name;
}

/**
 * The values of each key. Those of `ids[]` are those of `ids`, where `acceptsList` says so. It throws
 * what the request throws.
 */
export function listsOf(
  request: RequestLike,
  acceptsList?: (key: string) => boolean,
): Map<string, unknown[]> {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of request) {
    const key = name.endsWith("[]") && acceptsList?.(name.slice(0, -2)) ? name.slice(0, -2) : name;
    if (!isUntouchedFile(value) && !lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  return lists;
}

/** A part that refuses every value, in the way that its node would. */
export function alwaysRejecting(prepared: PreparedNode, reason: Reason): PreparedNode {
  return {
    ...prepared,
    quickCheck: QuickCheck.None,
    attempt: (node, value, scope) => fail(node, value, scope, reason),
  };
}

/** The types that a node's wrappers hand its value to. JSON is one, since it has its lists inside its text. */
export function receiversOf(node: Node): Node[] {
  const next = (each: Node): readonly Node[] | undefined =>
    each.def.kind === "json" ? undefined : inputsOf(each);
  return reachable(node, next)?.filter(({ def }) => !def.inputs || def.kind === "json") ?? [];
}

/** Whether a node would take a value if the user's functions were willing. */
export function mayAccept(node: Node, value: unknown, scope: Scope): boolean {
  return !failed(attemptSeparately(node, value, { ...scope, mode: Mode.DryRun }, null), scope);
}

/**
 * Whether a field that takes a list gets a single value as it is. In a union it does where it is one of
 * the literals, or where only another member can fit.
 */
function staysSingle(receivers: readonly Node[], value: unknown, scope: Scope): boolean {
  const singles = receivers.filter((node) => !isList(node) && mayAccept(node, value, scope));
  if (!singles.length) return false;
  return (
    singles.some(({ def }) => def.literals) ||
    !receivers.some((node) => isList(node) && mayAccept(node, [value], scope))
  );
}

/**
 * What a field gets of the values under its key: one value, the list of all, or else `REPEATED`.
 * `isSentAsList` is set where they were sent as the items of a list, as in `ids[]`.
 */
export function valueForField(
  receivers: readonly Node[],
  values: unknown[],
  isSentAsList: boolean,
  scope: Scope,
): unknown {
  const list = receivers.find(isList);
  if (!list) return values.length > 1 ? REPEATED : values[0];
  if (values.length !== 1 || isSentAsList) return values;
  // `parseArray` splits a single text by itself.
  return list.def.kind === "parser" || staysSingle(receivers, values[0], scope)
    ? values[0]
    : values;
}

/** Reading a request's entries is a conversion. This counts it, and tells whether it is allowed. */
export function mayRead(request: RequestLike, scope: Scope): boolean {
  if (request["~isRequest"] === false) return true;
  scope.run.conversions++;
  return !(scope.mode & Mode.NoConversion);
}

/** Reads the entries for the parts that `preparedAt` gives. It throws what the request throws. */
export function readRequest(
  request: RequestLike,
  preparedAt: (key: string) => PreparedNode | undefined,
  scope: Scope,
  acceptsList?: (key: string) => boolean,
): Entries {
  if (request["~read"]) return request["~read"](preparedAt, scope);
  const object: PlainObject = Object.create(null);
  const preparedByKey = new Map<string, PreparedNode>();
  for (const [key, values] of listsOf(request, acceptsList)) {
    const prepared = preparedAt(key);
    const isSentAsList = !!acceptsList?.(key) && request.has(`${key}[]`);
    const value = valueForField(
      prepared ? receiversOf(prepared.node) : [],
      values,
      isSentAsList,
      scope,
    );
    object[key] = value === REPEATED ? values : value;
    if (prepared)
      preparedByKey.set(key, value === REPEATED ? alwaysRejecting(prepared, REPEATED) : prepared);
  }
  return [object, preparedByKey];
}
