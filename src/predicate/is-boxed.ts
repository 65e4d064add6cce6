import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { unbox } from "./private/unbox.js";

/**
 * Checks whether the value is an object that wraps a primitive.
 *
 * @example
 * isBoxed(new String("a")); // true
 * isBoxed("a"); // false
 */
export const isBoxed = ((value: unknown): boolean => {
  return unbox(value) !== undefined;
}) as PartialGuard<object>;

attachDef(isBoxed, { id: "boxed", name: "a boxed primitive" });

export default isBoxed;
