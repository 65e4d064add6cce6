import { attachDef } from "../lib/arguments/guard-def.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { None } from "../lib/types/result.js";
import type { AnyFunction } from "../lib/types/values.js";
import { functionKind } from "./private/function-kind.js";

/**
 * Checks whether the value is a generator function, async or not.
 *
 * @example
 * isGeneratorFunction(function* () {}); // true
 * isGeneratorFunction(() => {}); // false
 */
export const isGeneratorFunction = ((value: unknown): boolean => {
  return functionKind(value).endsWith("GeneratorFunction");
}) as PartialGuard<AnyFunction, None, Function>;

attachDef(isGeneratorFunction, { id: "generator-function", name: "a generator function" });

export default isGeneratorFunction;
