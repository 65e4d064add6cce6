import type { PartialGuard } from "../lib/types/guard.js";
import { createFormat } from "./private/create-format.js";

/**
 * Checks whether the value is a UUID with hyphens, of any version and in any letter case.
 *
 * @example
 * isUuid("123e4567-e89b-12d3-a456-426614174000"); // true
 * isUuid("123e4567e89b12d3a456426614174000"); // false
 */
export const isUuid: PartialGuard<string> = /* @__PURE__ */ createFormat("uuid", (text) =>
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
);

export default isUuid;
