import { createError, type Thrower } from "./error.js";
import {
  callOptions,
  checkFunctions,
  isOptions,
  mayConstrain,
  merge,
  mistake,
  NO_OPTIONS,
} from "./options.js";
import type { Node, Options, Type } from "./protocol.js";

/**
 * The one factory of ensure functions, parse functions and schemas. It returns `never` so that
 * each caller declares the exact public type: see `types/ensure.ts`.
 */
export function createEnsure(type: Type, bound: Options = NO_OPTIONS): never {
  const { attempt } = type;
  const ensure = (value: unknown, options?: unknown): unknown => {
    const merged = callOptions(bound, options);
    const result = attempt(node, value, merged);
    if (node.failure) throw createError(node, merged);
    return result;
  };
  const whole = ((bound === NO_OPTIONS || !mayConstrain(bound)) && type.whole) || "";
  const node: Node & Thrower = { ensure, type, attempt, whole, options: bound, failure: undefined };
  const withOptions = (options: unknown): never => createEnsure(type, bind(node, options));
  // Not enumerable, so that neither a log nor a deep freeze goes into the node.
  Object.defineProperty(ensure, "~ensurekit", { value: node });
  return Object.assign(ensure, { with: withOptions }, type.members?.(node)) as never;
}

/** A node's options with more laid over them, checked for mistakes. */
export function bind(node: Pick<Node, "type" | "options">, options: unknown): Options {
  const bound = isOptions(options) ? merge(node.options, options) : mistake("options", "an object");
  checkFunctions(bound);
  node.type.constrain?.(null, bound);
  return bound;
}
