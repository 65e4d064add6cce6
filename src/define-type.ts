import { mistake } from "./lib/arguments/options/mistake.js";
import { isOptions } from "./lib/arguments/options/read.js";
import { createEnsure } from "./lib/engine/call.js";
import { fail } from "./lib/engine/fail.js";
import type { Attempt } from "./lib/engine/node.js";
import { isStrict, type Scope } from "./lib/engine/scope.js";
import { settle } from "./lib/engine/settle.js";
import { callUser, checkGuard, holds, toGuard } from "./lib/engine/users-code.js";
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

  const passes = (value: unknown, scope?: Scope): boolean =>
    value != null && holds(test, value, scope);
  const take = (value: unknown, converts: boolean, scope?: Scope): T | null => {
    if (passes(value, scope)) return value as T;
    if (value == null || !convert || !converts) return null;
    const converted = callUser<unknown>(convert, value, () => null, scope);
    return converted !== value && passes(converted, scope) ? (converted as T) : null;
  };
  const attempt: Attempt = (node, value, scope) =>
    take(value, !isStrict(node, scope), scope) ?? fail(node, value, scope);
  return {
    is: toGuard((value) => passes(value)) as PartialGuard<T>,
    coerce: (value) =>
      callUser(
        (each) => take(each, true),
        value,
        () => null,
      ),
    ensure: createEnsure(settle({ kind: "leaf", id: "custom", name, attempt })),
  };
}

export default defineType;
