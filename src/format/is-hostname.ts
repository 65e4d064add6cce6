import type { PartialGuard } from "../lib/types/guard.js";
import { createFormat } from "./private/create-format.js";
import { hasLabels } from "./private/labels.js";

/**
 * Whether the value is a host name of RFC 1123: ASCII, with no point at its end.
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
