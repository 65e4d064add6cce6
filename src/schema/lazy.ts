import { TOO_DEEP } from "../lib/arguments/reasons.js";
import { isEnsure } from "../lib/arguments/protocol.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { fail } from "../lib/engine/fail.js";
import { wasVisited, memoOf, recall, remember } from "../lib/engine/memo.js";
import type { Attempt, Node, Def } from "../lib/engine/node.js";
import { eagerNodesOf } from "../lib/engine/queries.js";
import { failed } from "../lib/engine/scope.js";
import { MAX_DEPTH } from "../lib/limits.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { InferInput, StrictInput } from "../lib/types/input.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { None } from "../lib/types/result.js";
import type { AnyOmits, Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { failLikeChild, usesOwnDefault, wrapperScope, wrapperBase } from "./private/wrapper.js";

/** Stops a schema that refers to itself without going deeper into the value. */
const MAX_LAZY_DEPTH = 2 * MAX_DEPTH + 2;

/** A real array, which is a hundred times quicker to spread than an array-like. */
let manyArguments: unknown[] | undefined;

/**
 * Whether to go one level deeper. With many wrappers at each level, the stack ends before the
 * nesting limit does, and an overflow inside a guard would pass for a wrong type. So at every
 * eighth level of a deep value, a call with many arguments tests that 64 KB of stack are left.
 */
function hasRoom(level: number): boolean {
  if (level < 64 || level % 8) return level <= MAX_LAZY_DEPTH;
  try {
    Reflect.apply(Function.prototype, undefined, (manyArguments ??= Array.from({ length: 8192 })));
    return true;
  } catch {
    return false;
  }
}

function lazyDef(getNode: () => Node, lazySource: unknown): Def {
  let resolved: Node | undefined;
  const target = (): Node => (resolved ??= getNode());
  const attempt: Attempt = (node, value, outer) => {
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    const child = target();
    const scope = { ...wrapperScope(node, outer), lazyDepth: outer.lazyDepth + 1 };
    if (!hasRoom(scope.lazyDepth)) return fail(node, value, outer, TOO_DEEP);
    // The memo is also keyed by the function, which may make a new schema for each `lazy`.
    const memo = memoOf(child, node.def.lazySource, value, scope);
    const { conversions } = scope.run;
    let result: unknown;
    if (memo && wasVisited(memo, value)) {
      result = recall(memo, child, value, scope);
    } else {
      result = child.def.attempt(child, value, scope);
      if (memo) remember(memo, value, result, scope, conversions);
    }
    return failed(result, scope) ? failLikeChild(node, value, outer) : result;
  };
  return {
    ...wrapperBase("lazy", () => [target()]),
    attempt,
    lazySource,
    rebuild: (replace) => lazyDef(() => replace(target()), lazySource),
  };
}

/**
 * With `lazy(make)`, the schema that `make` returns has new `lazy(make)` schemas inside it. They
 * all share its table of targets, so that `make` is called once, and not for each path of the input.
 */
function sharingDef(getSchema: () => unknown): Def {
  let targets: Map<unknown, Node> | undefined;
  const getNode = (): Node => {
    targets ??= new Map();
    if (!targets.has(getSchema)) {
      const target = nodeOf(getSchema(), "What lazy's function gives");
      targets.set(getSchema, target);
      for (const { def } of eagerNodesOf(target) ?? []) def.shareTargets?.(targets);
    }
    return targets.get(getSchema)!;
  };
  return { ...lazyDef(getNode, getSchema), shareTargets: (outer) => (targets ??= outer) };
}

/**
 * Makes a schema that calls your function on first use, so that a schema can contain itself.
 *
 * An object is checked once, and that result is shared by every place where it occurs, and by every
 * union member that has this `lazy` inside it.
 *
 * @example
 * const ensureNested = arrayOf(lazy(() => ensureNested));
 * ensureNested([[], [[]]]); // [[], [[]]]
 */
export function lazy<T, S = unknown>(
  getSchema: () => SchemaArgument<T> & S,
): Schema<
  T,
  None,
  None,
  S extends AnyEnsure<unknown, true> ? true : boolean,
  InferInput<S>,
  true extends AnyOmits<S> ? true : boolean,
  StrictInput<S>
> {
  if (typeof getSchema !== "function" || isEnsure(getSchema as unknown))
    usageError("getSchema", "a function that gives a schema");
  return createSchema(sharingDef(getSchema));
}

export default lazy;
