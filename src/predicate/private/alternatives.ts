/* What `anyOf` can say about each of its guards when they have all rejected a value. */
import { type Report, REDACTED } from "../../lib/arguments/describe.js";
import { defOf, labelOf } from "../../lib/arguments/guard-def.js";
import { type BaseNode, type BaseDef, ANY_VALUE } from "../../lib/arguments/leaf.js";
import { getOption } from "../../lib/arguments/options/read.js";
import type { HasOwnReport } from "../../lib/arguments/own-report.js";
import { Protocol } from "../../lib/arguments/protocol.js";
import { type Reason, causesOfAny } from "../../lib/arguments/reasons.js";
import type { Node } from "../../lib/engine/node.js";
import type { Test } from "../../lib/types/guard.js";

/** A type that a guard accepts. It has no name if a message cannot say what the guard wanted. */
export interface Alternative {
  readonly name: string | undefined;
  readonly unconverted?: Reason | undefined;
  readonly mask?: ((text: string, subject: BaseNode) => string) | undefined;
}

export function alternativeOf(guard: Test): Alternative {
  const leaf = defOf(guard);
  return { name: labelOf(guard), unconverted: leaf?.unconverted, mask: leaf?.mask };
}

/** The nodes whose results a schema can return, without its wrappers. */
function resultNodesOf(root: Node): Node[] {
  const nodes = new Set([root]);
  const lazySources = new Set<unknown>();
  for (const node of nodes) {
    const { outputs, lazySource = node } = node.def;
    if (!lazySources.has(lazySource)) for (const each of outputs?.(node) ?? []) nodes.add(each);
    lazySources.add(lazySource);
  }
  return [...nodes].filter(({ def }) => !def.outputs);
}

/** Whether a report only says that the value has another type, and not that a part of it is bad. */
function isAboutType({ issues }: Report): boolean {
  return issues.every(({ code, path }) => !path.length && (code === "type" || code === "missing"));
}

/** The alternatives of a guard with a report of its own, such as a schema's `is`. */
export function alternativesOfReport(guard: HasOwnReport, report: Report): Alternative[] {
  const carried = guard["~node"] as Node | undefined;
  const root = carried?.version === Protocol.Version ? carried : undefined;
  const isSecret =
    (root && getOption(root.options, "redact")) ||
    report.issues.some(({ message }) => message.includes(REDACTED));
  const mask = (text: string): string =>
    isSecret ? REDACTED : (root?.def.mask?.(text, root) ?? text);
  const nodes = root && isAboutType(report) ? resultNodesOf(root) : [];
  if (!nodes.length) return [{ name: undefined, mask }];
  // Nothing tells what a transform returns.
  return nodes.map(({ def }) => ({
    name: def.kind === "transform" ? undefined : def.name,
    unconverted: def.unconverted,
    mask,
  }));
}

/** One def for several alternatives, with the causes and the masking of each. */
export function defOfAny(alternatives: readonly Alternative[]): BaseDef {
  const names = new Set(alternatives.map(({ name }) => name));
  const mask: BaseDef["mask"] = (text, subject) =>
    alternatives.reduce((rest, each) => each.mask?.(rest, subject) ?? rest, text);
  if (!names.size || names.has(undefined)) return { ...ANY_VALUE, mask };
  const reasons = alternatives.flatMap(({ unconverted }) => unconverted ?? []);
  return {
    id: "custom",
    name: [...names].join(" or "),
    unconverted: { code: "type", ...causesOfAny(reasons) },
    mask,
  };
}
