/* The members of `oneOf` and `parseOneOf`. */
import { type Reason, lookalike } from "../../lib/arguments/reasons.js";
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { toShortString } from "../../lib/to-short-string.js";

/** How many members a message lists. */
const MAX_SHOWN = 10;

/** A numeric enum also maps each number back to its name. Those names are not members. */
function enumValues(members: Record<string, unknown>): unknown[] {
  return Object.entries(members)
    .filter(
      ([key, name]) =>
        !(
          typeof name === "string" &&
          typeof members[name] === "number" &&
          `${members[name]}` === key
        ),
    )
    .map(([, value]) => value);
}

function show(value: unknown): string {
  return toShortString(typeof value === "string" ? JSON.stringify(value) : value);
}

export function membersOf(source: object): ReadonlySet<unknown> {
  if (typeof source !== "object" || !source) usageError("values", "an array or an enum");
  const values = new Set(
    Symbol.iterator in source ? (source as Iterable<unknown>) : enumValues(source as never),
  );
  return values.size ? values : usageError("values", "one value or more");
}

/** Lists the members for a message, up to `count` of them. */
export function nameOfMembers(values: ReadonlySet<unknown>, count: number = MAX_SHOWN): string {
  const list =
    [...values].slice(0, count).map(show).join(", ") + (values.size > count ? ", …" : "");
  return values.size > 1 ? `one of ${list}` : list;
}

/**
 * The reason for a rejected value. It explains a value that only looks like a member, such as "1"
 * for 1.
 */
export function lookalikeOfMember(values: ReadonlySet<unknown>): Reason {
  let texts: Set<string> | undefined;
  return lookalike((shown) => {
    texts ??= new Set([...values].filter((each) => Object(each) !== each).map(String));
    return texts.has(shown);
  });
}
