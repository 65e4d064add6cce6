import type { Reason } from "../reasons.js";
import type { Options } from "../options/read.js";

/**
 * Checks a type's constraints. It throws a usage error for a bad option, and returns the reason if
 * the value breaks a constraint. Pass `null` as the value to check only the options.
 */
export type Constrain<T> = (value: T | null, options: Options) => Reason | undefined;
