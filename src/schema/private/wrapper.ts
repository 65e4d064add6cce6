import { enclose, type Walk } from "../../lib/container.js";
import { merge, NO_OPTIONS, option } from "../../lib/options.js";
import type { Attempt, Node, Options } from "../../lib/protocol.js";
import { refuse } from "../../lib/refuse.js";
import { fills } from "./node.js";

/**
 * The attempt of a schema that hands its value on. A missing value too, unless it has a default.
 */
export function wrapperAttempt(walk: Walk<unknown>): Attempt {
  return (node, value, options, run) => {
    // Less stack for each level of a recursive schema, where there is nothing to set up or to end.
    if (run && options === NO_OPTIONS) return walk(node, value, options, run);
    return value == null && !run?.exact && fills(options)
      ? refuse(node, value, options, run)
      : enclose(node, value, options, run, walk, 0);
  };
}

/** The options of an inner schema, with the name that its wrapper has for the value. */
export function namedOptions(inner: Node, outer: Options): Options {
  const name = outer.name === undefined ? undefined : option(outer, "name");
  return name ? merge(inner.options, { name }) : inner.options;
}
