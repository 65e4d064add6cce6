import type { Ensure } from "./ensure.js";
import type { PartialGuard } from "./guard.js";
import type { None } from "./result.js";

export interface TypeDefinition<T> {
  /** The type's name as a message shows it, such as `"a port"`. */
  name: string;
  /** Whether a value is of the type. Any truthy result passes. */
  is: ((value: unknown) => value is T) | ((value: unknown) => boolean);
  /** Converts a value that fails `is`. It never gets `null` or `undefined`. */
  coerce?: ((value: unknown) => unknown) | undefined;
}

export interface DefinedType<T> {
  is: PartialGuard<T>;
  coerce: (value: unknown) => T | null;
  ensure: Ensure<T, None, None, T>;
}
