import { mistake } from "../lib/options.js";
import { toShortString } from "../lib/to-short-string.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { testType } from "./private/test-schema.js";

/** How many of the values a message names. */
const NAMED = 10;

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

/**
 * A schema for one of some values, or for a member of an enum. Nothing is converted.
 *
 * @example
 * oneOf(["dev", "prod"])("dev"); // "dev"
 * oneOf([1, 2])(3); // throws "3 is not one of 1, 2"
 */
export function oneOf<const T>(values: readonly T[] | ReadonlySet<T>): Schema<T>;
export function oneOf<const Enum extends object>(members: Enum): Schema<Enum[keyof Enum]>;
export function oneOf(source: object): Schema {
  if (typeof source !== "object" || !source) mistake("values", "an array or an enum");
  const set = new Set(
    Symbol.iterator in source ? (source as Iterable<unknown>) : enumValues(source as never),
  );
  if (!set.size) mistake("values", "one value or more");
  const values = [...set];
  const list = values.slice(0, NAMED).map(show).join(", ") + (set.size > NAMED ? ", …" : "");
  return createSchema({
    ...testType(set.size > 1 ? `one of ${list}` : list, (value) => set.has(value)),
    values,
  });
}

export default oneOf;
