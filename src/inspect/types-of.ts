import type { TypeName } from "../lib/types/names.js";
import { TYPE_GUARDS } from "./private/guards.js";

/**
 * Returns the name of every type whose `is` accepts the value.
 *
 * @example
 * typesOf([]); // ["value", "object", "array-like", "array", "iterable"]
 */
export function typesOf(value: unknown): TypeName[] {
  return (Object.keys(TYPE_GUARDS) as TypeName[]).filter((name) => TYPE_GUARDS[name](value));
}

export default typesOf;
