import { isPlain } from "../../lib/is-plain.js";
import { given, option } from "../../lib/options.js";
import type { Node, Quiet } from "../../lib/protocol.js";
import { createRun } from "../../lib/run.js";

/** Whether a value is a bound default, or one of the copies that are made of it. */
function isCopy(value: unknown, original: unknown, parents: unknown[] = []): boolean {
  if (Object.is(value, original) || parents.includes(original)) return true;
  if (!(Array.isArray(original) ? Array.isArray(value) : isPlain(original) && isPlain(value)))
    return false;
  const copy = value as Record<string, unknown>;
  const entries = Object.entries(original as object);
  return (
    Object.keys(copy).length === entries.length &&
    entries.every(
      ([key, item]) => Object.hasOwn(copy, key) && isCopy(copy[key], item, [...parents, original]),
    )
  );
}

/** A refused value still has the output type if it is what the options would put in its place. */
const takeSubstitute: Quiet = (_node, value, options, run) =>
  (given(options, "default")
    ? isCopy(value, options.default)
    : value === null && option(options, "isOptional") && !option(options, "makeDefault")) ||
  (given(options, "fallback") && Object.is(value, options.fallback))
    ? value
    : run;

/** Whether the value already has a schema's output type. */
export function hasOutputType(node: Node, value: unknown, depth = 0): boolean {
  const run = createRun();
  run.depth = depth;
  run.strict = run.exact = true;
  run.quiet = takeSubstitute;
  try {
    return node.attempt(node, value, node.options, run) !== run;
  } catch {
    return false;
  }
}
