import type { PartialGuard } from "../lib/types/guard.js";
import { createFormat } from "./private/create-format.js";
import { hasLabels } from "./private/labels.js";

const LOCAL_PART = /^[\w.!#$%&'*+/=?^`{|}~-]+@/;

/**
 * Checks whether the value is an email address, by the rule of HTML's `<input type="email">`.
 *
 * @example
 * isEmail("ada@example.com"); // true
 * isEmail("ada@example..com"); // false
 */
export const isEmail: PartialGuard<string> = /* @__PURE__ */ createFormat("email", (text) => {
  const local = LOCAL_PART.exec(text);
  return !!local && hasLabels(text.slice(local[0].length));
});

export default isEmail;
