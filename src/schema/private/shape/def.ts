import { isReason } from "../../../lib/arguments/is-reason.js";
import { TOO_DEEP, UNREADABLE, UNREADABLE_KEY } from "../../../lib/arguments/reasons.js";
import { choiceOption, getOption, type Options } from "../../../lib/arguments/options/read.js";
import { denyKeys } from "../../../lib/contents/walk-record.js";
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import { fail, failWithNested } from "../../../lib/engine/fail.js";
import {
  addFailure,
  addOwnFailure,
  type NestedFailures,
  shouldStop,
} from "../../../lib/engine/failure.js";
import type { Attempt, KeyIndex, Node, Def } from "../../../lib/engine/node.js";
import {
  prepare,
  rewindIterator,
  passesQuickCheck,
  attemptItem,
} from "../../../lib/engine/prepared.js";
import { omitsKey } from "../../../lib/engine/queries.js";
import { childScope, failed, type Scope } from "../../../lib/engine/scope.js";
import { suggestKey } from "../../../lib/issues/near-key.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { keysOf, setOwn } from "../../../lib/values/properties.js";
import { hintsFor, inputFor, indexKeys, type Matcher } from "./input.js";
import { readLiteral, readRemaining } from "./read-fields.js";

export function isShapeInput(value: unknown): value is PlainObject {
  try {
    return typeof value === "object" && value !== null && !Array.isArray(value);
  } catch {
    return false;
  }
}

export function isLiteral(object: object): boolean {
  try {
    return Object.getPrototypeOf(object) === Object.prototype;
  } catch {
    return false;
  }
}

export const UNKNOWN_KEYS = ["strip", "deny", "keep"] as const;

function readShapeSettings(options: Options): ShapeSettings {
  const mode = choiceOption(options, "unknownKeys", UNKNOWN_KEYS);
  return {
    partial: !!getOption(options, "partial"),
    unknownKeys: mode === "strip" ? undefined : mode,
  };
}

/**
 * For the keys that are not fields, adds a failure each ("deny") or copies them to `result`
 * ("keep").
 */
export function handleUnknownKeys(
  node: Node,
  object: PlainObject,
  scope: Scope,
  result: PlainObject,
  nested: NestedFailures | undefined,
  { indexes }: Partial<KeyIndex> = node.def,
): NestedFailures | undefined {
  const keys = keysOf(object)?.filter((key) => !indexes!.has(key));
  if (!keys) return addOwnFailure(nested, node, object, UNREADABLE);
  if ((node.settings as ShapeSettings).unknownKeys === "deny")
    return denyKeys(nested, node, keys, scope);
  for (const key of keys) {
    try {
      const value = object[key];
      setOwn(result, key, rewindIterator(value, scope));
    } catch {
      nested = addOwnFailure(nested, node, key, UNREADABLE_KEY);
    }
  }
  return nested;
}

export function shapeDef(fields: object, children: readonly Node[], match?: Matcher): Def {
  const keys = Object.keys(fields);
  const keyIndex = indexKeys(keys);
  const preparedFields = children.map(prepare);
  // Assigning a key such as `__proto__` needs `setOwn`. This is checked once, and not for each
  // value.
  const canAssign = !keys.some((key) => key in Object.prototype);
  const readsLiterals = canAssign && !match;
  // Filled in on first use, because a lazy field has no schema before that.
  const omitsKeyAt = keys.map((): boolean | undefined => undefined);

  const attempt: Attempt = (node, value, outer) => {
    if (!isShapeInput(value)) return fail(node, value, outer);
    if (outer.depth >= MAX_DEPTH) return fail(node, value, outer, TOO_DEEP);
    const isOrdinary = readsLiterals && isLiteral(value) && !outer.run.formGroups?.has(value);
    const input = isOrdinary
      ? undefined
      : inputFor(
          { ...keyIndex, object: value, fields: preparedFields, lastReason: undefined },
          childScope(node, outer, 1),
          match,
        );
    if (input && isReason(input)) return fail(node, value, outer, input);
    const result: PlainObject = {};
    const remaining = input
      ? readRemaining(input.object, input.keys)
      : readLiteral(value, keyIndex, preparedFields, result);
    if (!remaining) return result;
    const { partial, unknownKeys } = node.settings as ShapeSettings;
    const scope = childScope(node, outer, 1);
    const inputFields = input ? input.fields : preparedFields;
    let nested: NestedFailures | undefined;
    for (let index = remaining.start; index < keys.length; index++) {
      const key = keys[index]!;
      const prepared = inputFields[index]!;
      let item = remaining.values[index];
      if (!passesQuickCheck(prepared, item)) {
        if (partial && item === undefined) continue;
        const isUnreadable = item === UNREADABLE_KEY;
        if (isUnreadable || failed((item = attemptItem(prepared, item, scope)), scope)) {
          nested = isUnreadable
            ? addOwnFailure(nested, node, key, UNREADABLE_KEY)
            : addFailure(nested, [key], scope.run.failure!);
          if (shouldStop(nested, scope)) return failWithNested(node, value, outer, nested);
          continue;
        }
        if (item === undefined && (omitsKeyAt[index] ??= omitsKey(prepared.node))) continue;
      }
      if (canAssign) result[key] = item;
      else setOwn(result, key, item);
    }
    if (unknownKeys && !remaining.hasOnlyFields)
      nested = handleUnknownKeys(node, input?.object ?? value, scope, result, nested, input);
    if (nested) return failWithNested(node, value, outer, nested, result);
    return input?.lastReason ? fail(node, value, outer, input.lastReason) : result;
  };

  return {
    kind: "shape",
    id: "object",
    name: "an object",
    attempt,
    readSettings: readShapeSettings,
    ...keyIndex,
    fields,
    withFields: shapeDef,
    rebuild: (replace) => shapeDef(fields, children.map(replace)),
    missingKeyHints: (value) => hintsFor(value, keyIndex),
    suggestKey: (key) => suggestKey(key, keys),
    hasSeparateChildren: true,
    children: () => children,
  };
}
