import type { TypeName } from "../lib/types/names.js";
import { select } from "./private/select.js";

/**
 * Awkward values that are not of a type, or of any of several. Each call makes them anew.
 *
 * @example
 * samplesExcept("value"); // [undefined, null]
 * samplesExcept(["string", "number"]).includes(NaN); // true
 */
export function samplesExcept(type: TypeName | readonly TypeName[]): unknown[] {
  return select([type].flat(), false);
}

export default samplesExcept;
