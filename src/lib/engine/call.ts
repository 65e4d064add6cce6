import { createEnsure, type Take } from "../arguments/create-ensure.js";
import type { Entry } from "../arguments/mark.js";
import type { Options } from "../arguments/options/read.js";
import { reportOf } from "./failure.js";
import type { Node } from "./node.js";
import { failed, start } from "./scope.js";
import { forCall, settle } from "./settle.js";

/** The public function of a node. */
export function ensureOf(node: Node): never {
  const { type } = node;
  const take: Take = (value, given, refuse) => {
    const called = forCall(node, given);
    const scope = start();
    const result = type.attempt(called, value, scope);
    return failed(result, scope) ? refuse(reportOf(scope.run.failure!), called.options) : result;
  };
  const remake = (bound: Options): never => ensureOf(settle(type, bound));
  const ensure: Entry = createEnsure(node, take, remake, type.shortcut?.(node));
  return Object.assign(ensure, type.members?.(node, ensure)) as never;
}
