/*
 * Writes the code for a union. It does the first round of `union/search.ts`, and leaves the other
 * rounds to the interpreter.
 */
import type { RecordSettings, UnionSettings } from "../../../lib/engine/settings.js";
import type { Node } from "../../../lib/engine/node.js";
import { eagerNodesOf, hasFallback } from "../../../lib/engine/queries.js";
import { Mode } from "../../../lib/engine/scope.js";
import { OptionFlag } from "../../../lib/engine/option-flags.js";
import type { Progress } from "../union/search.js";
import type { UnionDef } from "../union/def.js";
import { taggedTest } from "./container-tests.js";
import { isSelfContained } from "./leaf-tests.js";
import { MAX_INLINE_NODES } from "./limits.js";
import { reachesLazy, type TagCases, tagCases } from "./tag-cases.js";
import { passesMissingOn, writeWrapper } from "./wrappers.js";
import { type NodeWriter, type Site, Writer } from "./writer.js";

/**
 * Generated code tries the members of an untagged union in turn. With more containers than this, the
 * interpreter is faster, since it predicts the member from a key.
 */
const MAX_TRIED = 16;

/** `isPure` for one node, without looking at its children. */
function isSimple(node: Node): boolean {
  const { settings, def, flags } = node;
  if (flags & OptionFlag.ComputedDefault) return false;
  switch (def.kind) {
    case "one-of":
    case "anything":
    case "array":
    case "tuple":
    case "optional":
    case "nullable":
      return true;
    case "leaf":
      return isSelfContained(node);
    case "shape":
      return !def.isLoose;
    case "record":
      return !(settings as RecordSettings).key;
    case "union":
      return !(settings as UnionSettings).ordered;
    case "parser":
    case "guard":
    case "foreign":
    case "lazy":
    case "refine":
    case "transform":
    case "pipe":
    case "json":
    case "as-is":
    case "form":
      return false;
  }
}

/** The nodes of a schema, or `undefined` if there are too many to inline. */
function nodesOf(root: Node): Node[] | undefined {
  const nodes = eagerNodesOf(root);
  return nodes && nodes.length <= MAX_INLINE_NODES ? nodes : undefined;
}

/**
 * Whether a schema can safely be run twice: it calls no user's function, reads no iterator, and has
 * a fixed depth.
 */
export function isPure(root: Node): boolean {
  return !!nodesOf(root)?.every(isSimple);
}

/**
 * Like `isPure`, but allows rules and transforms, as long as no fallback or other union member
 * could accept a value that one of them has rejected.
 */
function isPureButForRules(root: Node): boolean {
  return !!nodesOf(root)?.every((node) => {
    if (hasFallback(node)) return false;
    return node.def.kind === "union"
      ? isPure(node)
      : isSimple(node) || !!node.def.callsUserOnResult;
  });
}

function writeTagged(writer: Writer, node: Node, site: Site, cases: TagCases): true {
  const { key, members } = cases;
  const { source } = writer;
  const tag = source.name("tag");
  source.add(
    `let ${tag}; try { if (${taggedTest(source, cases, site.v)}) ${tag} = ${site.v}[${JSON.stringify(key)}]; } catch {}`,
  );
  for (const [tags, member] of members) {
    const tests = tags
      .filter((each) => each != null)
      .map((each) => `${tag} === ${source.literal(each)}`);
    writeWrapper(writer, node, site, tests.join(" || ") || "false", 0, (inside) =>
      writer.value(member, inside),
    );
  }
  return true;
}

export const writeUnion: NodeWriter = (writer, node, site) => {
  const cases = tagCases(node);
  if (cases) return writeTagged(writer, node, site, cases);
  if ((node.settings as UnionSettings).ordered || reachesLazy(node)) return false;
  if ((node.def as UnionDef).tags()) return false;
  const members = node.def.children!(node);
  if (members.filter(({ def }) => def.children).length > MAX_TRIED) return false;

  const { source } = writer;
  const { v, scope } = site;
  const [input, done] = [source.name("input"), source.name("union")];
  const handOver = (progress: Progress): string => {
    const rest = source.call(
      writer.interpreter(node),
      writer.node(node, site),
      input,
      scope,
      source.constant(progress),
    );
    return `{ ${writer.takeResult(site, rest)} break ${done}; }`;
  };
  const present = passesMissingOn(node, site) ? "" : `${v} != null && `;
  source.add(`if (${present}!inUnionSearch) ${done}: { const ${input} = ${v};`);
  let tried = 0;
  for (const member of members) {
    const isFinal = isPure(member);
    if (!isFinal && !isPureButForRules(member)) break;
    const dry = source.name("member");
    const onMismatch = `break ${dry};`;
    source.add(`${dry}: { let ${dry} = ${input};`);
    writer.value(member, {
      ...writer.inside(node, site, 0, Mode.NoConversion | Mode.DryRun),
      v: dry,
      onMismatch,
      onFail: onMismatch,
    });
    tried++;
    if (isFinal) source.add(`${v} = ${dry};`);
    else
      writer.value(member, {
        ...writer.inside(node, site, 0),
        v,
        onFail: handOver({ tried, hasFailed: true }),
      });
    source.add(`break ${done}; }`);
  }
  const isAllTried = tried === members.length;
  source.add(
    site.onMismatch && isAllTried ? `if (${input} != null) ${site.onMismatch}` : "",
    handOver({ tried, hasFailed: false }),
    "} else",
  );
  return true;
};
