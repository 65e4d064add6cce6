import type { Fault } from "./protocol.js";

export const MISSING: Fault = ["missing"];
export const WRONG_TYPE: Fault = ["type"];
export const UNREADABLE: Fault = ["type", "readable"];
export const UNKNOWN_KEY: Fault = ["unknown-key", "an allowed key"];
export const TOO_MANY_ITEMS: Fault = [
  "limit",
  "within the limit of 10000000 items",
  "maxLength moves the limit",
];
export const TOO_DEEP: Fault = ["limit", "within the nesting limit of 500"];

export function tooLong(limit: number): Fault {
  return ["limit", `within the limit of ${limit} characters`];
}
