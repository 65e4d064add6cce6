import { constrainPlain } from "../../lib/constraints/plain.js";
import { walkRecord } from "../../lib/contents/walk-record.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node } from "../../lib/engine/node.js";
import { type Part, partOf } from "../../lib/engine/part.js";
import { option } from "../../lib/options/read.js";
import { isPlainObject } from "../../plain-object/is.js";
import type { SchemaType } from "./create-schema.js";

export interface RecordSettings {
  readonly denyEmpty: boolean;
}

export function recordType(child: Node): SchemaType {
  const part = partOf(child);
  const rules = { partAt: (): Part => part, takeKey: undefined };
  const attempt: Attempt = (node, value, scope) => {
    if (!isPlainObject(value)) return fail(node, value, scope);
    const fault = (node.own as RecordSettings).denyEmpty && constrainPlain(value, node.options);
    return fault ? fail(node, value, scope, fault) : walkRecord(node, value, scope, rules);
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
