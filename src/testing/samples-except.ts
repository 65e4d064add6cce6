import type { TypeName } from "../lib/types/names.js";
import { select } from "./private/select.js";

/**
 * Returns edge-case values that are not of the type, or of any of several types. Each call makes
 * new ones.
 *
 * @example
 * samplesExcept("value"); // [undefined, null]
 * samplesExcept(["string", "number"]).includes(NaN); // true
 */
export function samplesExcept(type: TypeName | readonly TypeName[]): unknown[] {
  return select([type].flat(), false);
}

export default samplesExcept;
