import { ensureLeaf } from "./lib/arguments/create-leaf.js";
import { attachDef, defOf } from "./lib/arguments/guard-def.js";
import { usageError } from "./lib/arguments/options/usage-error.js";
import { isOptions } from "./lib/arguments/options/read.js";
import { callUser, checkGuard, passesGuard, createSafeGuard } from "./lib/arguments/user-code.js";
import type { DefinedType, TypeDefinition } from "./lib/types/defined.js";
import type { PartialGuard } from "./lib/types/guard.js";

/**
 * Makes `is`, `coerce` and `ensure` for a type of your own. If your function throws, the value is
 * rejected. The result of your `coerce` must pass your `is`.
 *
 * @example
 * const port = defineType({
 *   name: "a port",
 *   is: (value) => isInteger(value, { min: 1, max: 65535 }),
 *   coerce: coerceInteger,
 * });
 * port.ensure("80"); // 80
 * port.ensure(0); // throws "0 is not a port"
 */
export function defineType<T = unknown>(definition: TypeDefinition<T>): DefinedType<T> {
  if (!isOptions(definition as unknown)) usageError("The definition", "an object");
  const { name, is: test, coerce: convert } = definition;
  if (typeof name !== "string" || !name) usageError("name", 'text such as "a port"');
  checkGuard(test, "is");
  if (convert != null && typeof convert !== "function") usageError("coerce", "a function");

  const passes = (value: unknown): boolean => value != null && passesGuard(test, value);
  const takeConverted = (value: unknown): T | null => {
    if (value == null || !convert) return null;
    const converted = callUser<unknown>(convert, value, () => null);
    return converted !== value && passes(converted) ? (converted as T) : null;
  };
  const take = (value: unknown): T | null => (passes(value) ? (value as T) : takeConverted(value));
  const is: PartialGuard<T> = attachDef(createSafeGuard(passes), {
    id: "custom",
    name,
    is: passes,
    takeOther: (value, _options, isStrict) => (isStrict ? null : takeConverted(value)),
    callsUser: true,
  });
  return {
    is,
    coerce: (value) => callUser(take, value, () => null),
    ensure: ensureLeaf(defOf(is)!),
  };
}

export default defineType;
