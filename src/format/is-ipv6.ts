import type { PartialGuard } from "../lib/types/guard.js";
import { isIpv4 } from "./is-ipv4.js";
import { createFormat } from "./private/create-format.js";

/** Six full groups and an IPv4 address. */
const MAX_LENGTH = 45;

function test(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const last = text.lastIndexOf(":") + 1;
  // An IPv4 address at the end stands for two groups.
  const halves = (isIpv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  return (
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8)
  );
}

/**
 * Checks whether the value is an IPv6 address, with no brackets, zone or prefix length.
 *
 * @example
 * isIpv6("::ffff:192.168.0.1"); // true
 * isIpv6("1::2::3"); // false
 */
export const isIpv6: PartialGuard<string> = /* @__PURE__ */ createFormat("ipv6", test);

export default isIpv6;
