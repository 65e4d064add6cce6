/* Writes the code for the wrappers, which pass their value on to a child. */
import type { Node } from "../../../lib/engine/node.js";
import { hasDefault } from "../../../lib/engine/queries.js";
import { Mode } from "../../../lib/engine/scope.js";
import { FIRST_STAGE_ONLY } from "../pipe-def.js";
import { type RuleDef, failRule } from "../rules/def.js";
import { neededFields } from "../rules/needs.js";
import { Thrown } from "../thrown.js";
import { callTransform, failTransform } from "../transform-def.js";
import { failLikeChild } from "../wrapper.js";
import { type NodeWriter, type Site, Writer } from "./writer.js";

/**
 * Writes `body` for a value that meets the condition. `body` gets the site of the children, and the
 * name of a variable that keeps the original input.
 */
export function writeWrapper(
  writer: Writer,
  node: Node,
  site: Site,
  condition: string,
  mode: number,
  body: (inside: Site, input: string) => void,
): true {
  const { source } = writer;
  const [input, label] = [source.name("input"), source.name("wrapper")];
  const onChildFailure = source.call(
    node.def.onChildFailure ?? failLikeChild,
    writer.node(node, site),
    input,
    site.scope,
  );
  const onFail = `{ ${writer.takeResult(site, onChildFailure)} break ${label}; }`;
  source.add(`if (${condition}) ${label}: { const ${input} = ${site.v};`);
  body({ ...site, ...writer.inside(node, site, 0, mode), onFail }, input);
  source.add("} else");
  return true;
}

/**
 * Whether a wrapper passes a missing value on, because it has no default. This is never known for
 * the root, since a call's options may add one.
 */
export function passesMissingOn(node: Node, { steps }: Site): boolean {
  return steps.length > 0 && !hasDefault(node);
}

export const writeRefine: NodeWriter = (writer, node, site) => {
  const { source } = writer;
  const { judge, needs, children } = node.def as RuleDef;
  const { v } = site;
  return writeWrapper(writer, node, site, `${v} != null && !inUnionSearch`, 0, (inside, input) => {
    writer.value(children!(node)[0]!, inside);
    if (site.onMismatch) return;
    const [fields, findings] = [source.name("fields"), source.name("findings")];
    if (needs) {
      source.add(`const ${fields} = ${source.call(neededFields, writer.node(node, site), v)};`);
      source.add(`const ${findings} = ${fields} && ${source.call(judge, fields)};`);
    } else {
      source.add(`const ${findings} = ${source.call(judge, v)};`);
    }
    const failure = source.call(failRule, writer.node(node, site), input, site.scope, v, findings);
    source.add(`if (${findings}) ${writer.takeResult(site, failure)}`);
  });
};

export const writeTransform: NodeWriter = (writer, node, site) => {
  const { source } = writer;
  const { callback, children } = node.def;
  const { v } = site;
  return writeWrapper(writer, node, site, `${v} != null && !inUnionSearch`, 0, (inside, input) => {
    writer.value(children!(node)[0]!, inside);
    if (site.onMismatch) return;
    const failure = source.call(failTransform, writer.node(node, site), input, site.scope, v);
    source.add(`${v} = ${source.call(callTransform, source.constant(callback), v)};`);
    source.add(`if (${source.call(Thrown.is, v)}) ${writer.takeResult(site, failure)}`);
  });
};

export const writePipe: NodeWriter = (writer, node, site) =>
  writeWrapper(writer, node, site, `${site.v} != null && !inUnionSearch`, 0, (inside) => {
    const later = { ...inside, ...writer.inside(node, site, 0, 0, FIRST_STAGE_ONLY) };
    node.def.children!(node).forEach((stage, index) => writer.value(stage, index ? later : inside));
  });

/** `optional` keeps `undefined` and `nullable` keeps `null`. Both pass other values on. */
export const writeOptionalOrNullable: NodeWriter = (writer, node, site) => {
  const isOptional = node.def.kind === "optional";
  const passesMissing = passesMissingOn(node, site);
  const [child] = node.def.children!(node) as [Node];
  if (!isOptional || passesMissing) {
    writer.source.add(`if (${site.v} === ${isOptional ? undefined : null}) {} else`);
  }
  return writeWrapper(
    writer,
    node,
    site,
    passesMissing && child.def.kind === "nullable" && isOptional ? "true" : `${site.v} != null`,
    isOptional ? Mode.NoDefault : 0,
    (inside) => writer.value(child, inside),
  );
};
