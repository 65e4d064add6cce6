import { enclose, type Walk } from "../../lib/container.js";
import { NO_OPTIONS } from "../../lib/options.js";
import type { Attempt, Constrain } from "../../lib/protocol.js";
import { refuse } from "../../lib/refuse.js";

/**
 * The attempt of a schema that goes into a value: its type, then its constraints, then its parts.
 */
export function containerAttempt<T>(
  is: (value: unknown) => boolean,
  constrain: Constrain<T>,
  walk: Walk<T>,
): Attempt {
  return (node, value, options, run) => {
    const container = is(value) ? (value as T) : null;
    const fault = options === NO_OPTIONS ? undefined : constrain(container, options);
    return container && !fault
      ? enclose(node, container, options, run, walk, 1)
      : refuse(node, value, options, run, fault);
  };
}
