import type { Ensure } from "./ensure.js";
import type { PartialGuard } from "./guard.js";
import type { None } from "./result.js";

export interface TypeDefinition<T> {
  /** As in a message: `"a port"`. */
  name: string;
  is: ((value: unknown) => value is T) | ((value: unknown) => boolean);
  /** Called for a value that is not missing and fails `is`. */
  coerce?: ((value: unknown) => unknown) | undefined;
}

export interface DefinedType<T> {
  is: PartialGuard<T>;
  coerce: (value: unknown) => T | null;
  ensure: Ensure<T, None, None, T>;
}
