import { constrainPlain } from "../lib/arguments/constraints/plain.js";
import { UNREADABLE } from "../lib/arguments/reasons.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { getOption, type Options } from "../lib/arguments/options/read.js";
import { childOption, type Contents } from "../lib/contents/child.js";
import { ensureContents } from "../lib/contents/ensure-contents.js";
import { denyKeys, walkRecord } from "../lib/contents/walk-record.js";
import { fail, failWithNested } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import { suggestKey } from "../lib/issues/near-key.js";
import { reportKeys } from "../lib/issues/report-contents.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { EmptyOptions, PropertyOptions } from "../lib/types/options.js";
import type { PlainObject } from "../lib/types/values.js";
import { keysOf } from "../lib/values/properties.js";
import { isPlainObject } from "./is.js";

interface Settings extends Contents {
  readonly allowed: unknown[] | undefined;
}

function readSettings(options: Options): Settings {
  const allowed = getOption(options, "allowedKeys");
  if (allowed !== undefined && !Array.isArray(allowed)) usageError("allowedKeys", "an array");
  return { allowed, child: childOption(options, "ensurePropertyValue") };
}

function unknownKeys(keys: string[], allowed: unknown[]): string[] {
  // A Set costs more to build than a few searches of an array.
  const known = allowed.length > 16 && new Set(allowed);
  return keys.filter((key) => !(known ? known.has(key) : allowed.includes(key)));
}

const attempt: Attempt = (node, value, scope) => {
  if (!isPlainObject(value)) return fail(node, value, scope);
  const reason = constrainPlain(value, node.options);
  if (reason) return fail(node, value, scope, reason);
  const { allowed, child } = node.settings as Settings;
  if (allowed) {
    const keys = keysOf(value);
    if (!keys) return fail(node, value, scope, UNREADABLE);
    const nested = denyKeys(undefined, node, unknownKeys(keys, allowed), scope);
    if (nested) return failWithNested(node, value, scope, nested);
  }
  return child ? walkRecord(node, value, scope, child) : value;
};

/**
 * Returns the value if it is a plain object, and otherwise throws. With `ensurePropertyValue`, it
 * checks each value and returns a new object of the results.
 *
 * @example
 * ensurePlainObject({ a: "1" }, { ensurePropertyValue: ensureInteger }); // { a: 1 }
 * ensurePlainObject([]); // throws "[] is not a plain object"
 */
export const ensurePlainObject: EnsureObject<PlainObject, EmptyOptions & PropertyOptions> =
  /* @__PURE__ */ ensureContents(
    isPlainObject,
    (options) => (options.allowedKeys ?? options.ensurePropertyValue ?? options.denyEmpty) != null,
    {
      attempt,
      readSettings,

      suggestKey: (key, { settings }) =>
        suggestKey(
          key,
          (settings as Settings).allowed!.filter((each) => typeof each === "string"),
        ),
      report: reportKeys,
    },
  );

export default ensurePlainObject;
