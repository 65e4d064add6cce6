import { constrainPlain } from "../../lib/constraints/plain.js";
import { type RecordRules, walkRecord } from "../../lib/contents/walk-record.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node } from "../../lib/engine/node.js";
import { type Part, partOf } from "../../lib/engine/part.js";
import { Mode } from "../../lib/engine/scope.js";
import { option } from "../../lib/options/read.js";
import type { PlainObject } from "../../lib/types/values.js";
import { isPlainObject } from "../../plain-object/is.js";
import type { SchemaType } from "./create-schema.js";
import { isRequest, readRequest } from "./request.js";
import { isShapeInput } from "./shape/type.js";

export interface RecordSettings {
  readonly denyEmpty: boolean;
}

/** Where the value is a request, its entries, and the rules for them. */
function entriesOf(value: unknown, rules: RecordRules): [PlainObject, RecordRules] | undefined {
  try {
    if (!isShapeInput(value) || !isRequest(value)) return;
    const [object, parts] = readRequest(value, rules.partAt);
    return [object, { ...rules, partAt: (key) => parts.get(key)! }];
  } catch {
    // It is no request.
  }
}

export function recordType(child: Node): SchemaType {
  const part = partOf(child);
  const plainRules: RecordRules = { partAt: (): Part => part, takeKey: undefined };
  const attempt: Attempt = (node, value, scope) => {
    let [object, rules] = [value as PlainObject, plainRules];
    if (!isPlainObject(value)) {
      const entries = scope.mode & Mode.Exact ? undefined : entriesOf(value, rules);
      if (!entries) return fail(node, value, scope);
      [object, rules] = entries;
    }
    const fault = (node.own as RecordSettings).denyEmpty && constrainPlain(object, node.options);
    return fault ? fail(node, value, scope, fault) : walkRecord(node, object, scope, rules, value);
  };
  return {
    kind: "record",
    id: "plain-object",
    name: "a plain object",
    attempt,
    settle: (options): RecordSettings => ({ denyEmpty: !!option(options, "denyEmpty") }),
    children: () => [child],
    rebuild: (replace) => recordType(replace(child)),
  };
}
