import { usageError } from "../lib/arguments/options/usage-error.js";
import { nodeOf } from "../lib/contents/foreign.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { EnsureOptions, PlaceOptions, UnionOptions } from "../lib/types/options.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { Union } from "../lib/types/schema.js";
import { isPlainObject } from "../plain-object/is.js";
import { createSchema } from "./private/create-schema.js";
import { unionDef } from "./private/union/def.js";

/**
 * Makes a schema that accepts what any of its members accepts. It prefers a member that accepts the
 * value as it is. If none does, it uses the first member that can convert the value.
 *
 * If its shapes share a `oneOf` field, that tag selects the member. Options may follow the members.
 *
 * @example
 * union(ensureString, ensureNumber)(12); // 12
 * union(ensureString, ensureNumber, { ordered: true })(12); // "12"
 */
export function union<Members extends readonly AnyEnsure[]>(
  ...members: Members
): Union<Members[number]>;
export function union<
  Members extends readonly AnyEnsure[],
  Given extends EnsureOptions<Infer<Members[number]>> & UnionOptions & PlaceOptions = None,
>(
  ...members: [...Members, options: Exact<Given, EnsureOptions & UnionOptions & PlaceOptions>]
): Union<Members[number], Given>;
export function union(...members: unknown[]): never {
  const options = isPlainObject(members.at(-1)) ? members.pop() : undefined;
  if (!members.length) usageError("members", "one schema or more");
  return createSchema(
    unionDef(members.map((member, index) => nodeOf(member, `Member ${index}`))),
    options,
  );
}

export default union;
