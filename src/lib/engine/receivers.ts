/* Which schemas get a field's value in the end, and what they would accept. */
import type { Node } from "./node.js";
import { inputsOf, isList } from "./queries.js";
import { reachable } from "./reachable.js";
import { type Scope, failed, attemptSeparately, Mode } from "./scope.js";

/**
 * The nodes that receive a value once it has passed through all the wrappers of a field.
 * `parseJson` counts as one, because its child gets a different value.
 */
export function receiversOf(field: Node | undefined): Node[] {
  const isReceiver = ({ def }: Node): boolean => !def.inputs || def.kind === "json";
  const nodes = field && reachable(field, (node) => (isReceiver(node) ? [] : inputsOf(node)));
  return nodes?.filter(isReceiver) ?? [];
}

/** The nodes that receive each item of a list. A tuple has none that receive them all. */
export function itemReceiversOf(node: Node): Node[] {
  const { kind, children } = node.def;
  return isList(node) && kind !== "tuple" ? children!(node).flatMap(receiversOf) : [];
}

/** Whether a node would accept a value, supposing that the user's functions do. */
export function mayAccept(node: Node, value: unknown, scope: Scope): boolean {
  return !failed(attemptSeparately(node, value, { ...scope, mode: Mode.DryRun }, null), scope);
}

/** Whether the schemas say nothing about a value's structure. */
export function isUnguided(receivers: readonly Node[]): boolean {
  return receivers.every(
    ({ def }) =>
      def.kind === "anything" || (def.kind === "leaf" && /^(?:value|object)$/.test(def.id)),
  );
}
