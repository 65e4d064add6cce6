import { attachDef } from "../lib/arguments/guard-def.js";
import { findPrototype } from "../lib/brands/prototype.js";
import type { PartialGuard } from "../lib/types/guard.js";
import { isObject } from "../object/is.js";

function isGeneratorPrototype(prototype: object): boolean {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return (tag?.value === "Generator" || tag?.value === "AsyncGenerator") && !tag.writable;
}

/**
 * Checks whether the value is a generator object, async or not. It does not advance the generator.
 *
 * @example
 * isGenerator((function* () {})()); // true
 * isGenerator([].values()); // false
 */
export const isGenerator = ((value: unknown): boolean => {
  try {
    // A generator inherits from its function's `prototype`, and only then from the language's.
    const parent: object | null = isObject(value) ? Object.getPrototypeOf(value) : null;
    return !!parent && !!findPrototype(parent, isGeneratorPrototype);
  } catch {
    return false;
  }
}) as PartialGuard<
  Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>
>;

attachDef(isGenerator, { id: "generator", name: "a generator" });

export default isGenerator;
