import { checkGuard, holds } from "./lib/guards.js";
import { ensureLeaf } from "./lib/leaf.js";
import { isOptions, mistake } from "./lib/options.js";
import type { DefinedType, TypeDefinition } from "./lib/types/defined.js";
import type { PartialGuard } from "./lib/types/guard.js";

/**
 * Makes `is`, `coerce` and `ensure` for a type of your own. A function of yours that throws refuses
 * the value, and what your `coerce` gives must pass your `is`.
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
  if (!isOptions(definition as unknown)) mistake("The definition", "an object");
  const { name, is: test, coerce: convert } = definition;
  if (typeof name !== "string" || !name) mistake("name", 'text such as "a port"');
  checkGuard(test, "is");
  if (convert != null && typeof convert !== "function") mistake("coerce", "a function");

  const is = (value: unknown): boolean => value != null && holds(test, value);
  const coerce = (value: unknown): T | null => {
    if (is(value)) return value as T;
    try {
      const converted = value == null ? null : convert?.(value);
      return is(converted) ? (converted as T) : null;
    } catch {
      return null;
    }
  };
  return { is: is as PartialGuard<T>, coerce, ensure: ensureLeaf({ name, is, coerce }) };
}

export default defineType;
