import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";
import { functionKind } from "./private/function-kind.js";

/**
 * Whether the value was written with `async`. An async generator function is one.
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
