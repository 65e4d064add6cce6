import type { Reason } from "../reasons.js";
import type { Options } from "../options/read.js";

/**
 * Throws where the options hold a mistake, then tests the value against them. The value is `null`
 * where only the options are to be checked.
 */
export type Constrain<T> = (value: T | null, options: Options) => Reason | undefined;
