import type { Def } from "../lib/engine/node.js";
import type { None } from "../lib/types/result.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { guardDef } from "./private/guard-def.js";
import { lookalikeOfMember, membersOf, nameOfMembers } from "./private/members.js";

function oneOfDef(literals: ReadonlySet<unknown>, named?: number): Def {
  const name = nameOfMembers(literals, named);
  return {
    ...guardDef("one-of", name, (value) => literals.has(value), lookalikeOfMember(literals)),
    kind: "one-of",
    literals,
    withLiterals: (others) => oneOfDef(others, Infinity),
  };
}

/**
 * Makes a schema that accepts one of the listed values, or a member of an enum. It converts
 * nothing.
 *
 * @example
 * oneOf(["dev", "prod"])("dev"); // "dev"
 * oneOf([1, 2])(3); // throws "3 is not one of 1, 2"
 */
export function oneOf<const T>(
  values: readonly T[] | ReadonlySet<T>,
): Schema<T, None, None, boolean, T>;
export function oneOf<const Enum extends object>(
  members: Enum,
): Schema<Enum[keyof Enum], None, None, boolean, Enum[keyof Enum]>;
export function oneOf(source: object): never {
  return createSchema(oneOfDef(membersOf(source)));
}

export default oneOf;
