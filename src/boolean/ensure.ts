import { ensureLeaf } from "../lib/leaf.js";
import type { Ensure } from "../lib/types/ensure.js";
import { coerceBoolean } from "./coerce.js";

/**
 * Gives the value as a boolean, or throws.
 *
 * @example
 * ensureBoolean("false"); // false
 * ensureBoolean(2); // throws "2 is not a boolean"
 */
export const ensureBoolean: Ensure<boolean> = /* @__PURE__ */ ensureLeaf({
  name: "a boolean",
  whole: "boolean",
  coerce: coerceBoolean,
});

export default ensureBoolean;
