import { usageError } from "../../lib/arguments/options/usage-error.js";
import { toShortString } from "../../lib/to-short-string.js";
import type { TypeName } from "../../lib/types/names.js";
import { pool } from "./pool.js";

export function unknownType(name: unknown): never {
  usageError(
    "type",
    `the name of a type folder, such as "plain-object", received ${toShortString(name)}`,
  );
}

/** The samples that have one of the types, or those that have none of them. */
export function select(names: TypeName[], having: boolean): unknown[] {
  const all = pool();
  for (const name of names) if (!all.some(([types]) => types.includes(name))) unknownType(name);
  return all
    .filter(([types]) => names.some((name) => types.includes(name)) === having)
    .map(([, value]) => value);
}
