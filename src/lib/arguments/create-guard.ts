import type { Test } from "../types/guard.js";
import type { Constrain } from "./constraints/constrain.js";
import { isOptions } from "./options/read.js";

/**
 * An `is` that takes constraints. It returns `never` so that each caller declares its exact type.
 */
export function createGuard<T>(test: Test, constrain: Constrain<T>): never {
  return ((value: unknown, options?: unknown): boolean => {
    try {
      return test(value) && !(isOptions(options) && constrain(value as T, options));
    } catch {
      return false;
    }
  }) as never;
}
