import type { TypeMap, TypeName } from "../lib/types/names.js";
import { select } from "./private/select.js";

/**
 * Returns edge-case values of a type, for table tests. Each call makes new ones.
 *
 * @example
 * samples("boolean"); // [true, false]
 */
export function samples<Name extends TypeName>(type: Name): TypeMap[Name][] {
  return select([type], true) as TypeMap[Name][];
}

export default samples;
