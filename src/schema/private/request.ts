/*
 * Reads a request: a `URLSearchParams`, `FormData` or `Headers`. Its data is in its entries, and
 * not in its properties.
 */
import type { Reason } from "../../lib/arguments/reasons.js";
import { fail } from "../../lib/engine/fail.js";
import type { Node } from "../../lib/engine/node.js";
import { type PreparedNode, QuickCheck } from "../../lib/engine/prepared.js";
import { inputsOf, isList } from "../../lib/engine/queries.js";
import { reachable } from "../../lib/engine/reachable.js";
import { attemptSeparately, failed, Mode, type Scope } from "../../lib/engine/scope.js";
import type { PlainObject } from "../../lib/types/values.js";

/** A request's entries as an object, and the node that is to check each key. */
export type Entries = [object: PlainObject, preparedByKey: Map<string, PreparedNode>];

/** The extra properties of an object that `parseForm` has made. See `form/group.ts`. */
export interface FormObject {
  /** Whether it stands for a whole request, and not for a nested object or a framework's object. */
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

/** Reading a request is a conversion, so `is` and `asIs` reject one for this reason. */
export const UNREAD_REQUEST: Reason = { code: "type", cause: "it has entries, and not properties" };

/** May throw for a proxy. */
export function isRequest(value: object): value is RequestLike {
  return (
    /^\[object (?:URLSearchParams|FormData|Headers)\]$/.test({}.toString.call(value)) &&
    Symbol.iterator in value
  );
}

/** A browser sends an empty, unnamed file for a file input in which nothing was chosen. */
export function isUntouchedFile(value: unknown): boolean {
  return (value as File).size === 0 && !(value as File).name;
}

/**
 * Groups a request's values by key. `ids[]` counts as `ids` if `acceptsList("ids")` is true. Throws
 * if the request does.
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

/**
 * A copy of a prepared node that rejects every value. The node's options, such as `errorMessage`,
 * still apply.
 */
export function alwaysRejecting(prepared: PreparedNode, reason: Reason): PreparedNode {
  return {
    ...prepared,
    quickCheck: QuickCheck.None,
    attempt: (node, value, scope) => fail(node, value, scope, reason),
  };
}

/**
 * The nodes that receive a value once it has passed through all the wrappers. `parseJson` counts as
 * one, because its child gets a different value.
 */
export function receiversOf(node: Node): Node[] {
  const next = (each: Node): readonly Node[] | undefined =>
    each.def.kind === "json" ? undefined : inputsOf(each);
  return reachable(node, next)?.filter(({ def }) => !def.inputs || def.kind === "json") ?? [];
}

/** Whether a node would accept a value, supposing that the user's functions do. */
export function mayAccept(node: Node, value: unknown, scope: Scope): boolean {
  return !failed(attemptSeparately(node, value, { ...scope, mode: Mode.DryRun }, null), scope);
}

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

/**
 * What a field gets from the values under its key: one value, the list of all of them, or
 * `REPEATED`. `isSentAsList` is set for a name such as `ids[]`.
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
  // `parseArray` splits a single string by itself.
  return list.def.kind === "parser" || staysSingle(receivers, values[0], scope)
    ? values[0]
    : values;
}

/** Whether a request may be read in this scope. Reading one counts as a conversion. */
export function mayRead(request: RequestLike, scope: Scope): boolean {
  if (request["~isRequest"] === false) return true;
  scope.run.conversions++;
  return !(scope.mode & Mode.NoConversion);
}

/**
 * Reads a request's entries for the fields that `preparedAt` returns. Throws if the request does.
 */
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
