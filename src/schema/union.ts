import { mistake } from "../lib/options/mistake.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Infer, None } from "../lib/types/result.js";
import type { AnyTakesMissing, Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { nodeOf } from "./private/node-of.js";
import { unionType } from "./private/union/type.js";

/**
 * A schema that uses the first member that takes the value unconverted, or else the first that
 * converts it. A failure reports the member that got deepest.
 *
 * @example
 * union(ensureString, ensureNumber)(12); // 12
 * union(ensureNumber, ensureBoolean)("12"); // 12
 */
export function union<Members extends readonly AnyEnsure[]>(
  ...members: Members
): Schema<Infer<Members[number]>, None, None, AnyTakesMissing<Members[number]>> {
  if (!members.length) mistake("members", "one schema or more");
  return createSchema(unionType(members.map((member, index) => nodeOf(member, `Member ${index}`))));
}

export default union;
