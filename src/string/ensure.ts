import { constrainString } from "../lib/arguments/constraints/string.js";
import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { STRING } from "../lib/arguments/leaves/string.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { StringOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";
import { coerceString } from "./coerce.js";

/**
 * Converts the value to a string, or throws. Numbers, arrays and dates are converted too, unless
 * you set `strict`.
 *
 * @example
 * ensureString(12); // "12"
 * ensureString(null, { name: "path" }); // throws "Expected a string for path, received null"
 */
export const ensureString: Ensure<string, StringOptions, None, string | number> =
  /* @__PURE__ */ ensureLeaf({ ...STRING, constrain: constrainString, coerce: coerceString });

export default ensureString;
