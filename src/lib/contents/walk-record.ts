import { TOO_DEEP, UNKNOWN_KEY, UNREADABLE, UNREADABLE_KEY } from "../arguments/reasons.js";
import { fail, failWithNested } from "../engine/fail.js";
import { addFailure, addOwnFailure, type NestedFailures, shouldStop } from "../engine/failure.js";
import type { Node } from "../engine/node.js";
import { type PreparedNode, passesQuickCheck, attemptItem } from "../engine/prepared.js";
import { childScope, failed, type Scope } from "../engine/scope.js";
import { MAX_DEPTH } from "../limits.js";
import type { PlainObject } from "../types/values.js";
import { keysOf, setOwn } from "../values/properties.js";

/** Returns the key to store the value under, or fails. `result` has the entries so far. */
export type CheckKey = (node: Node, key: string, scope: Scope, result: PlainObject) => unknown;

/**
 * Checks each property of an object, and returns a new object. `value` is the original input, such
 * as a request.
 */
export function walkRecord(
  node: Node,
  object: PlainObject,
  outer: Scope,
  prepared: PreparedNode,
  checkKey?: CheckKey,
  value: unknown = object,
): unknown {
  if (outer.depth >= MAX_DEPTH) return fail(node, value, outer, TOO_DEEP);
  const keys = keysOf(object);
  if (!keys) return fail(node, value, outer, UNREADABLE);
  const scope = childScope(node, outer, 1);
  const result: PlainObject = {};
  let nested: NestedFailures | undefined;
  for (const key of keys) {
    if (nested && shouldStop(nested, scope)) break;
    const newKey = checkKey ? checkKey(node, key, scope, result) : key;
    if (failed(newKey, scope)) {
      nested = addFailure(nested, [key], scope.run.failure!);
      continue;
    }
    let item: unknown;
    try {
      item = object[key];
    } catch {
      nested = addOwnFailure(nested, node, key, UNREADABLE_KEY);
      continue;
    }
    if (
      !passesQuickCheck(prepared, item) &&
      failed((item = attemptItem(prepared, item, scope)), scope)
    ) {
      nested = addFailure(nested, [key], scope.run.failure!);
    } else {
      setOwn(result, newKey as string, item);
    }
  }
  return nested ? failWithNested(node, value, outer, nested) : result;
}

/** Adds an "unknown key" failure for each of the keys. */
export function denyKeys(
  nested: NestedFailures | undefined,
  node: Node,
  keys: readonly string[],
  scope: Scope,
): NestedFailures | undefined {
  for (const key of keys) {
    if (nested && shouldStop(nested, scope)) break;
    nested = addOwnFailure(nested, node, key, UNKNOWN_KEY);
  }
  return nested;
}
