/* The code for each builder that hands its value on. */
import type { Node } from "../../../lib/engine/node.js";
import { Mode } from "../../../lib/engine/scope.js";
import { holds } from "../../../lib/engine/users-code.js";
import type { SchemaType } from "../create-schema.js";
import { failRule, type RefineType } from "../refine-type.js";
import type { UnionSettings } from "../union/type.js";
import { failAs } from "../wrapper.js";
import { objectTest } from "./container-tests.js";
import { isPure } from "./guard.js";
import { tagCases } from "./tag-cases.js";
import { type Builder, type Site, Writer } from "./writer.js";

/**
 * Writes `body` for a value that meets the condition. `body` gets the site of the children, and a
 * variable that keeps the input.
 */
export function writeWrapper(
  writer: Writer,
  node: Node,
  site: Site,
  condition: string,
  mode: number,
  body: (inside: Site, input: string, label: string) => void,
): true {
  const { source } = writer;
  const [input, label] = [source.name("input"), source.name("wrapper")];
  const recover = source.call(
    (node.type as SchemaType).recover ?? failAs,
    writer.node(node, site),
    input,
    site.scope,
  );
  const onFail = `{ ${writer.settle(site, recover)} break ${label}; }`;
  source.add(`if (${condition}) ${label}: { const ${input} = ${site.v};`);
  body({ ...site, ...writer.inside(node, site, 0, mode), onFail }, input, label);
  source.add("} else");
  return true;
}

export const writeRefine: Builder = (writer, node, site) => {
  const { source } = writer;
  const { action, needs, children } = node.type as RefineType;
  const { v } = site;
  if (needs) return false;
  return writeWrapper(writer, node, site, `${v} != null && !retrying`, 0, (inside, input) => {
    writer.value(children!(node)[0]!, inside);
    const failure = source.call(failRule, writer.node(node, site), input, site.scope, v);
    source.add(
      `if (!${source.call(holds, source.constant(action), v)}) ${writer.settle(site, failure)}`,
    );
  });
};

/** Picks a member by the tag, or else by tests that build nothing. */
export const writeUnion: Builder = (writer, node, site) => {
  const { source } = writer;
  const { v } = site;
  const writeMember = (member: Node, condition: string): true =>
    writeWrapper(writer, node, site, condition, Mode.Enclosed, (inside) =>
      writer.value(member, inside),
    );
  const cases = tagCases(node);
  if (cases) {
    const tag = source.name("tag");
    source.add(
      `let ${tag}; try { if (${objectTest(v)}) ${tag} = ${v}[${JSON.stringify(cases.key)}]; } catch {}`,
    );
    for (const [tags, member] of cases.members) {
      const tests = tags
        .filter((each) => each != null)
        .map((each) => `${tag} === ${source.constant(each)}`);
      writeMember(member, tests.join(" || ") || "false");
    }
    return true;
  }
  const members = node.type.children!(node);
  const impure = members.findIndex((member) => !isPure(member));
  // The first member that takes the value unconverted is used, so only the pure ones in front count.
  const count = (node.own as UnionSettings).ordered ? 1 : members.length;
  for (const member of members.slice(0, impure < 0 ? count : Math.min(count, impure))) {
    writeMember(member, `${v} != null && !retrying && ${writer.probe.test(member, v, site.depth)}`);
  }
  return true;
};
