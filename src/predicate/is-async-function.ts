import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";
import { functionKind } from "./private/function-kind.js";

/**
 * Checks whether the value is a function declared with `async`. An async generator function counts.
 *
 * @example
 * isAsyncFunction(async () => {}); // true
 * isAsyncFunction(() => Promise.resolve()); // false
 */
export const isAsyncFunction = ((value: unknown): boolean => {
  return functionKind(value).startsWith("Async");
}) as PartialGuard<AnyFunction, None, Function>;

attachDef(isAsyncFunction, { id: "async-function", name: "an async function" });

export default isAsyncFunction;
