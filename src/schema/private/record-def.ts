import { constrainPlain } from "../../lib/arguments/constraints/plain.js";
import type { Reason } from "../../lib/arguments/reasons.js";
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { getOption, type Options } from "../../lib/arguments/options/read.js";
import { childOption } from "../../lib/contents/child.js";
import { nodeOf } from "../../lib/contents/foreign.js";
import { type CheckKey, walkRecord } from "../../lib/contents/walk-record.js";
import type { RecordSettings } from "../../lib/engine/settings.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node, Def } from "../../lib/engine/node.js";
import { prepare, passesQuickCheck } from "../../lib/engine/prepared.js";
import {
  attemptSeparately,
  childScope,
  failed,
  Mode,
  type Scope,
  refusesText,
} from "../../lib/engine/scope.js";
import type { PlainObject } from "../../lib/types/values.js";
import { hasOwn } from "../../lib/values/properties.js";
import { isPlainObject } from "../../plain-object/is.js";
import { entriesOf, mayRead } from "./entries/entries.js";
import { isShapeInput } from "./shape/def.js";

const COLLIDES: Reason = {
  code: "ambiguous",
  expected: "a key of its own",
  cause: "another key comes to the same",
};

const CONVERTED_KEY: Reason = { code: "type", expected: "written as ensureKey gives it" };

/**
 * Checks a key with `ensureKey`. A key is always text, so `ensureKey` may always convert it. In
 * strict mode, the result must turn back into the same text.
 */
export const checkKey: CheckKey = (node, key, scope, result) => {
  const prepared = (node.settings as RecordSettings).key!;
  const { skippedCalls } = scope.run;
  const converting = { ...scope, mode: scope.mode & Mode.DryRun, strict: null };
  const newKey = passesQuickCheck(prepared, key)
    ? key
    : attemptSeparately(prepared.node, key, converting, null);
  if (failed(newKey, scope)) return newKey;
  if (scope.run.skippedCalls > skippedCalls) return key;
  if (typeof newKey !== "string" && typeof newKey !== "number")
    usageError("What ensureKey gives", "a string or a number");
  const text = `${newKey}`;
  const reason =
    text !== key && refusesText(node, scope)
      ? CONVERTED_KEY
      : hasOwn(result, text)
        ? COLLIDES
        : undefined;
  if (!reason) {
    if (text !== key) scope.run.conversions++;
    return text;
  }
  // This bypasses `fail`, because the key's fallback could collide too.
  scope.run.failure = { node: prepared.node, value: key, reason, nested: undefined };
  return scope.run;
};

function readRecordSettings(options: Options): RecordSettings {
  const key = getOption(options, "ensureKey");
  if (key !== undefined) nodeOf(key, "ensureKey");
  return { denyEmpty: !!getOption(options, "denyEmpty"), key: childOption(options, "ensureKey") };
}

/** In Node.js, `process.env` has a prototype of its own, and so is not a plain object. */
function isEnvironment(value: unknown): value is PlainObject {
  return !!value && value === (globalThis as { process?: { env?: unknown } }).process?.env;
}

/** The object whose properties a record checks, or `undefined` if the value has none. */
function propertiesOf(
  node: Node,
  value: unknown,
  child: Node,
  outer: Scope,
): PlainObject | undefined {
  if (isPlainObject(value) && !outer.run.formGroups?.has(value)) return value;
  if (isEnvironment(value)) return value;
  const scope = childScope(node, outer, 1);
  try {
    const entries = isShapeInput(value) && entriesOf(value, scope);
    return entries && mayRead(entries, scope) ? entries.read(() => child, scope) : undefined;
  } catch {
    // A value that throws is rejected like any other that is not a request.
  }
}

export function recordDef(child: Node): Def {
  const prepared = prepare(child);
  const attempt: Attempt = (node, value, scope) => {
    const { denyEmpty, key } = node.settings as RecordSettings;
    const object = propertiesOf(node, value, child, scope);
    if (!object) return fail(node, value, scope);
    const reason = denyEmpty && constrainPlain(object, node.options);
    if (reason) return fail(node, value, scope, reason);
    return walkRecord(node, object, scope, prepared, key && checkKey, value);
  };
  return {
    kind: "record",
    id: "plain-object",
    name: "a plain object",
    attempt,
    readSettings: readRecordSettings,
    children: ({ settings }) => [child, ...[(settings as RecordSettings).key?.node ?? []].flat()],
    hasSeparateChildren: true,
    rebuild: (replace) => recordDef(replace(child)),
  };
}
