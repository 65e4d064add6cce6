/* The code for each builder that goes into a value. */
import { UNREADABLE_KEY } from "../../../lib/arguments/reasons.js";
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import { failWithNested } from "../../../lib/engine/fail.js";
import { addFailure, addOwnFailure, shouldStop } from "../../../lib/engine/failure.js";
import type { Node } from "../../../lib/engine/node.js";
import { omitsKey } from "../../../lib/engine/queries.js";
import { failed } from "../../../lib/engine/scope.js";
import { setOwn } from "../../../lib/values/properties.js";
import { checkKey } from "../record-def.js";
import { handleUnknownKeys } from "../shape/def.js";
import { itemOf, listTest, onUnknownKey, recordTest, shapeTest } from "./container-tests.js";
import { reachesLazy } from "./tag-cases.js";
import { type NodeWriter, type Inside, type Site, Writer } from "./writer.js";

/** The variables of a container that is being written. */
interface Walk extends Inside {
  /** The container, its node, and the failures inside it. */
  readonly input: string;
  readonly node: string;
  readonly inner: string;
  /** The block to leave once no further issue would be kept. */
  readonly label: string;
}

/** Writes a container's test, then `body`, which leaves the new container in `result`. */
function writeContainer(
  writer: Writer,
  node: Node,
  site: Site,
  test: (size: string) => string,
  body: (walk: Walk, result: string, size: string) => void,
): true {
  const { source } = writer;
  const [fits, size, input, inner, label, result] = [
    "fits",
    "size",
    "input",
    "inner",
    "all",
    "result",
  ].map((prefix) => source.name(prefix)) as [string, string, string, string, string, string];
  const walk = {
    ...writer.inside(node, site, 1),
    input,
    node: writer.node(node, site),
    inner,
    label,
  };
  source.add(`let ${fits} = false, ${size}; try { ${fits} = ${test(size)}; } catch {}`);
  source.add(`if (${fits}) { const ${input} = ${site.v}; let ${inner}, ${result}; ${label}: {`);
  body(walk, result, size);
  const failure = source.call(failWithNested, walk.node, input, site.scope, inner, result);
  source.add(
    `} if (${inner} === undefined) ${site.v} = ${result}; else ${writer.takeResult(site, failure)}`,
    "} else",
  );
  return true;
}

/** Reads one part and tries it. `onTaken` runs for a good one. Gives the part's variable. */
function writePart(
  writer: Writer,
  child: Node,
  walk: Walk,
  key: string,
  {
    onTaken,
    skipsAbsent,
    isItem,
  }: { onTaken?: (v: string) => string; skipsAbsent?: boolean; isItem?: boolean } = {},
): string {
  const { source } = writer;
  const { input, inner, label, scope } = walk;
  const v = source.name("value");
  const leave = (gathered: string): string =>
    `{ if (${source.call(shouldStop, `${inner} = ${gathered}`, scope)}) break ${label}; break ${v}; }`;
  const unreadable = source.call(
    addOwnFailure,
    inner,
    walk.node,
    key,
    source.constant(UNREADABLE_KEY),
  );
  source.add(
    `let ${v}; ${v}: { try { ${v} = ${isItem ? itemOf(source, input, key) : `${input}[${key}]`}; } catch ${leave(unreadable)}`,
  );
  if (skipsAbsent) source.add(`if (${v} === undefined) break ${v};`);
  const onFail = leave(source.call(addFailure, inner, `[${key}]`, "outer.run.failure"));
  writer.value(child, { ...walk, v, onFail });
  source.add(onTaken?.(v) ?? "", "}");
  return v;
}

/** A key of a result, the variable of its value, and the test for a key that may be left out. */
interface Field {
  readonly key: string;
  readonly v: string;
  readonly isKept: string | false;
}

function store(result: string, { key, v, isKept }: Field): string {
  return `${isKept ? `if ${isKept} ` : ""}${result}[${key}] = ${v};`;
}

/**
 * Makes a shape's result. A key that is added to a literal costs an allocation, so each case of the
 * first few keys that may be left out has a literal of its own. The keys keep their order.
 */
function build(result: string, fields: readonly Field[], choices = 2): string {
  const at = fields.findIndex(({ isKept }) => isKept);
  const field = fields[at];
  if (field && choices) {
    const cases = [fields.with(at, { ...field, isKept: false }), fields.toSpliced(at, 1)];
    return `if ${field.isKept} { ${cases.map((each) => build(result, each, choices - 1)).join(" } else { ")} }`;
  }
  const sure = field ? fields.slice(0, at) : fields;
  const stores = fields.slice(sure.length).map((each) => store(result, each));
  return `${result} = { ${sure.map(({ key, v }) => `${key}: ${v}`).join(", ")} }; ${stores.join(" ")}`;
}

export const writeShape: NodeWriter = (writer, node, site) => {
  const { source } = writer;
  const { keys, children, isLoose } = node.def;
  const { partial, unknownKeys } = node.settings as ShapeSettings;
  // A key such as `constructor` would never pass the test.
  if (isLoose || keys!.some((key) => key in Object.prototype)) return false;
  return writeContainer(
    writer,
    node,
    site,
    () => shapeTest(source, node, site.v),
    (walk, result) => {
      if (partial) source.add(`${result} = {};`);
      const fields = children!(node).map((child, index): Field => {
        const key = JSON.stringify(keys![index]);
        const omits = reachesLazy(child)
          ? source.call(omitsKey, source.constant(child))
          : omitsKey(child) && "true";
        const fieldOf = (v: string): Field => ({
          key,
          v,
          isKept: omits && `(${v} !== undefined || !${omits})`,
        });
        const onTaken = (v: string): string => store(result, fieldOf(v));
        return fieldOf(
          writePart(writer, child, walk, key, partial ? { onTaken, skipsAbsent: true } : {}),
        );
      });
      if (!partial) source.add(build(result, fields));
      if (!unknownKeys) return;
      const take = source.call(
        handleUnknownKeys,
        walk.node,
        walk.input,
        walk.scope,
        result,
        walk.inner,
      );
      const lookFor = onUnknownKey(source, node, walk.input, "hasOther = true; break;");
      source.add(
        `let hasOther = false; try { ${lookFor} } catch { hasOther = true; }`,
        `if (hasOther) ${walk.inner} = ${take};`,
      );
    },
  );
};

export const writeTuple: NodeWriter = (writer, node, site) =>
  writeContainer(
    writer,
    node,
    site,
    (size) => listTest(node, site.v, size),
    (walk, result) => {
      const items = node.def.children!(node).map((child, index) =>
        writePart(writer, child, walk, `${index}`, { isItem: true }),
      );
      writer.source.add(`${result} = [${items.join(", ")}];`);
    },
  );

export const writeArray: NodeWriter = (writer, node, site) =>
  writeContainer(
    writer,
    node,
    site,
    (size) => listTest(node, site.v, size),
    (walk, result, size) => {
      const { source } = writer;
      const index = source.name("index");
      source.add(
        `${result} = new Array(${size}); for (let ${index} = 0; ${index} < ${size}; ${index}++) {`,
      );
      writePart(writer, node.def.children!(node)[0]!, walk, index, {
        isItem: true,
        onTaken: (v) => `${result}[${index}] = ${v};`,
      });
      source.add("}");
    },
  );

export const writeRecord: NodeWriter = (writer, node, site) => {
  const { source } = writer;
  const [child, keySchema] = node.def.children!(node);
  return writeContainer(
    writer,
    node,
    site,
    (keys) => recordTest(source, node, site.v, keys),
    (walk, result, keys) => {
      const [index, key] = [source.name("index"), source.name("key")];
      source.add(`${result} = {}; for (let ${index} = 0; ${index} < ${keys}.length; ${index}++) {`);
      source.add(`const ${key} = ${keys}[${index}];`);
      const stored = keySchema ? source.name("key") : key;
      if (keySchema) {
        const newKey = source.call(checkKey, walk.node, key, walk.scope, result);
        const gathered = `${walk.inner} = ${source.call(addFailure, walk.inner, `[${key}]`, "outer.run.failure")}`;
        source.add(`const ${stored} = ${newKey}; if (${source.call(failed, stored, "outer")}) {`);
        source.add(
          `if (${source.call(shouldStop, gathered, walk.scope)}) break ${walk.label}; continue; }`,
        );
      }
      writePart(writer, child!, walk, key, {
        onTaken: (v) => `${source.call(setOwn, result, stored, v)};`,
      });
      source.add("}");
    },
  );
};
