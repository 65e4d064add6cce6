import { constrainPlain } from "../lib/constraints/plain.js";
import { enclose, type Walk } from "../lib/container.js";
import { childOption } from "../lib/contents/child.js";
import { noteRejected, reportKeys } from "../lib/contents/report.js";
import { denyKeys, walkValues } from "../lib/contents/walk-record.js";
import { createEnsure } from "../lib/create-ensure.js";
import { UNREADABLE } from "../lib/faults.js";
import { functionOption, mistake, NO_OPTIONS, option } from "../lib/options.js";
import { keysOf } from "../lib/properties.js";
import type { Attempt, Constrain, Options } from "../lib/protocol.js";
import { refuse } from "../lib/refuse.js";
import { raise } from "../lib/run.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { EmptyOptions, PropertyOptions } from "../lib/types/options.js";
import type { PlainObject } from "../lib/types/values.js";
import { isPlainObject } from "./is.js";

function allowedKeys(options: Options): unknown[] | undefined {
  const keys = options.allowedKeys == null ? undefined : option(options, "allowedKeys");
  return keys === undefined || Array.isArray(keys) ? keys : mistake("allowedKeys", "an array");
}

const constrain: Constrain<PlainObject> = (object, options) => {
  allowedKeys(options);
  if (options.ensurePropertyValue != null) functionOption(options, "ensurePropertyValue");
  return constrainPlain(object, options);
};

const walk: Walk<PlainObject> = (node, object, options, run) => {
  const keys = keysOf(object);
  if (!keys) return raise(node.type, object, options, run, UNREADABLE);
  const allowed = allowedKeys(options);
  if (allowed) {
    // A Set costs more to build than a few searches of an array.
    const known = allowed.length > 16 && new Set(allowed);
    const unknown = keys.filter((key) => !(known ? known.has(key) : allowed.includes(key)));
    if (unknown.length) return denyKeys(unknown, run);
  }
  const child = childOption(options, "ensurePropertyValue");
  return child ? walkValues(object, keys, child, run, {}, noteRejected) : object;
};

const attempt: Attempt = (node, value, options, run) => {
  const object = isPlainObject(value) ? value : null;
  if (object && options === NO_OPTIONS) return object;
  const fault = constrain(object, options);
  if (!object || fault) return refuse(node, value, options, run, fault);
  return options.allowedKeys || options.ensurePropertyValue
    ? enclose(node, object, options, run, walk, 1)
    : object;
};

/**
 * Gives a plain object as it is, or a new one of what `ensurePropertyValue` gives for each value,
 * or throws.
 *
 * @example
 * ensurePlainObject({ a: "1" }, { ensurePropertyValue: ensureInteger }); // { a: 1 }
 * ensurePlainObject([]); // throws "[] is not a plain object"
 */
export const ensurePlainObject: EnsureObject<PlainObject, EmptyOptions & PropertyOptions> =
  /* @__PURE__ */ createEnsure({
    name: "a plain object",
    attempt,
    constrain,
    report: reportKeys,
  });

export default ensurePlainObject;
