import { createEnsure, type Validate } from "../arguments/create-ensure.js";
import type { EnsureFunction } from "../arguments/protocol.js";
import type { Options } from "../arguments/options/read.js";
import { reportOf } from "./failure.js";
import type { Node } from "./node.js";
import { failed, createScope } from "./scope.js";
import { withCallOptions, createNode } from "./create-node.js";

/** Makes the public function for a node. */
export function ensureOf(node: Node): never {
  const { def } = node;
  const validate: Validate = (value, callOptions, onReject) => {
    const called = withCallOptions(node, callOptions);
    const scope = createScope();
    const result = def.attempt(called, value, scope);
    return failed(result, scope) ? onReject(reportOf(scope.run.failure!), called.options) : result;
  };
  const rebind = (bound: Options): never => ensureOf(createNode(def, bound));
  const ensure: EnsureFunction = createEnsure(node, validate, rebind, def.shortcut?.(node));
  return Object.assign(ensure, def.extraProperties?.(node, ensure)) as never;
}
