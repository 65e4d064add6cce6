import { usageError } from "../lib/arguments/options/usage-error.js";
import type { EnsureOptions, PlaceOptions, UnionOptions } from "../lib/types/options.js";
import type { MemberArgument } from "../lib/types/remedies.js";
import type { Exact, Infer, None } from "../lib/types/result.js";
import type { Union } from "../lib/types/schema.js";
import { isPlainObject } from "../plain-object/is.js";
import { createSchema } from "./private/create-schema.js";
import { memberNodes } from "./private/member-nodes.js";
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
export function union<Members extends readonly MemberArgument[]>(
  ...members: Members
): Union<Members[number]>;
export function union<
  Members extends readonly MemberArgument[],
  Given extends EnsureOptions<Infer<Members[number]>> & UnionOptions & PlaceOptions = None,
>(
  ...members: [
    ...Members,
    // The compiler may show only this overload's error, which must then be right for `union([a, b])`.
    options: Members extends readonly []
      ? MemberArgument
      : Exact<Given, EnsureOptions & UnionOptions & PlaceOptions>,
  ]
): Union<Members[number], Given>;
export function union(...members: unknown[]): never {
  const options = isPlainObject(members.at(-1)) ? members.pop() : undefined;
  if (!members.length) usageError("members", "one schema or more");
  return createSchema(unionDef(memberNodes(members, "Member")), options);
}

export default union;
