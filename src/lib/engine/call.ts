import { reportOf } from "../arguments/describe.js";
import { createError } from "../arguments/error.js";
import type { Entry, Node } from "./node.js";
import { failed, start } from "./scope.js";
import { bind, forCall } from "./settle.js";

/** Standard Schema, version 1. Its `libraryOptions` are the options of the call. */
export function standardOf(node: Node): object {
  const validate = (value: unknown, options?: { libraryOptions?: unknown }): object => {
    const scope = start();
    const result = node.type.attempt(forCall(node, options?.libraryOptions), value, scope);
    return failed(result, scope)
      ? { issues: reportOf(scope.run.failure!).issues }
      : { value: result };
  };
  return { version: 1, vendor: "ensurekit", validate };
}

/**
 * A call of the public function `ensure`, which must be on the stack for an error to have one.
 * JavaScriptCore drops the frame of a function that ends in a call, so each assigns the result.
 */
export function call(ensure: Entry, node: Node, value: unknown, options: unknown): unknown {
  const called = forCall(node, options);
  const scope = start();
  const result = node.type.attempt(called, value, scope);
  if (failed(result, scope))
    throw createError(reportOf(scope.run.failure!), called.options, ensure);
  return result;
}

/**
 * The one factory of ensure functions, parse functions and schemas. It returns `never` so that
 * each caller declares the exact public type: see `types/ensure.ts`.
 */
export function createEnsure(node: Node): never {
  const { entry, members } = node.type;
  const ensure: Entry =
    entry?.(node) ?? ((value, options) => (value = call(ensure, node, value, options)));
  // Not enumerable, so that a log does not go into the node.
  Object.defineProperty(ensure, "~ensurekit.node", { value: node });
  return Object.assign(
    ensure,
    {
      with: (options: unknown): never => createEnsure(bind(node, options)),
      "~standard": standardOf(node),
    },
    members?.(node),
  ) as never;
}
