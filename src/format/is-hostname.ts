import type { PartialGuard } from "../lib/types/guard.js";
import { isIpv4 } from "./is-ipv4.js";
import { createFormat } from "./private/create-format.js";
import { hasLabels } from "./private/labels.js";

function test(text: string): boolean {
  const isDottedNumbers = text.includes(".") && /^[\d.]+$/.test(text);
  return isDottedNumbers ? isIpv4(text) : text.length <= 253 && hasLabels(text);
}

/**
 * Checks whether the value is a host name as RFC 1123 defines it: ASCII only, with no trailing dot.
 * Numbers with dots between them pass only if they are an IPv4 address.
 *
 * @example
 * isHostname("db-1.example.com"); // true
 * isHostname("db_1"); // false
 */
export const isHostname: PartialGuard<string> = /* @__PURE__ */ createFormat("hostname", test);

export default isHostname;
