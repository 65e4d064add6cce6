import type { PartialGuard } from "../lib/types/guard.js";
import { createFormat } from "./private/create-format.js";

/**
 * Checks whether the value is an IPv4 address: four decimal numbers, with no leading zeros.
 *
 * @example
 * isIpv4("192.168.0.1"); // true
 * isIpv4("192.168.0.010"); // false
 */
export const isIpv4: PartialGuard<string> = /* @__PURE__ */ createFormat(
  "ipv4",
  (text) =>
    /^(?:0|[1-9]\d{0,2})(?:\.(?:0|[1-9]\d{0,2})){3}$/.test(text) &&
    text.split(".").every((part) => +part < 256),
);

export default isIpv4;
