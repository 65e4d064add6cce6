import type { PartialGuard } from "../lib/types/guard.js";
import { createFormat } from "./private/create-format.js";
import { hasLabels } from "./private/labels.js";

/**
 * Checks whether the value is a host name as RFC 1123 defines it: ASCII only, with no trailing dot.
 *
 * @example
 * isHostname("db-1.example.com"); // true
 * isHostname("db_1"); // false
 */
export const isHostname: PartialGuard<string> = /* @__PURE__ */ createFormat(
  "hostname",
  (text) => text.length <= 253 && hasLabels(text),
);

export default isHostname;
