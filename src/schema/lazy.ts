import { halt, type Walk } from "../lib/container.js";
import { MAX_DEPTH } from "../lib/limits.js";
import { mistake } from "../lib/options.js";
import type { Node } from "../lib/protocol.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { outcomesOf, replay, toOutcome } from "./private/memo.js";
import { nodeOf } from "./private/node.js";
import { namedOptions, wrapperAttempt } from "./private/wrapper.js";

/** Ends a schema that comes back to itself without going into the value. */
const MAX_LAZIES = 2 * MAX_DEPTH + 2;

/**
 * Whether to go one level deeper. With many wrappers at each level, the stack ends before the
 * nesting limit does, and an overflow inside a guard would pass for a wrong type. So at every
 * eighth level of a deep value, a call with many arguments tests that 64 KB of stack are left.
 */
function hasRoom(level: number): boolean {
  if (level < 64 || level % 8) return level <= MAX_LAZIES;
  try {
    Reflect.apply(Function.prototype, undefined, { length: 8192 });
    return true;
  } catch {
    return false;
  }
}

/**
 * A schema that is looked up on first use, so that a schema can contain itself.
 *
 * @example
 * const ensureNested = arrayOf(lazy(() => ensureNested));
 * ensureNested([[], [[]]]); // [[], [[]]]
 */
export function lazy<T>(getSchema: () => AnyEnsure<T>): Schema<T> {
  if (typeof getSchema !== "function" || "~ensurekit" in getSchema)
    mistake("getSchema", "a function that gives a schema");
  let resolved: Node | undefined;
  const target = (): Node => (resolved ??= nodeOf(getSchema(), "What lazy's function gives"));

  const walk: Walk<unknown> = (node, value, options, run) => {
    const inner = target();
    const start = run.issues.length;
    const [outcomes, mode = 0] =
      typeof value === "object" && value ? outcomesOf(node, value, run) : [];
    const known = outcomes?.[mode];
    if (known?.issues) return replay(known, run);
    if (outcomes) outcomes[mode] = {};
    run.lazies++;
    // An object that is met again while it is still being walked is in a cycle.
    const result =
      known || !hasRoom(run.lazies)
        ? halt(node, value, options, run)
        : inner.attempt(inner, value, namedOptions(inner, options), run);
    if (outcomes) outcomes[mode] = toOutcome(result, run, start);
    if (!--run.lazies) run.halted &&= run.unions > 0;
    return result;
  };
  return createSchema({ name: "", attempt: wrapperAttempt(walk), children: () => [target()] });
}

export default lazy;
