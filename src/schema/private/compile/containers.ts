/* Writes the code for shapes, tuples, arrays and records. */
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

/** The names of the variables in one container's code. */
interface Container extends Inside {
  /** The input, its node, and the failures found inside it. */
  readonly input: string;
  readonly node: string;
  readonly nested: string;
  /** The block to break out of when no further issue would be reported. */
  readonly label: string;
}

/** Writes a container's test, then `body`, which must assign the new container to `result`. */
function writeContainer(
  writer: Writer,
  node: Node,
  site: Site,
  test: (size: string) => string,
  body: (container: Container, result: string, size: string) => void,
): true {
  const { source } = writer;
  const [canEnter, size, input, nested, label, result] = [
    "canEnter",
    "size",
    "input",
    "nested",
    "all",
    "result",
  ].map((prefix) => source.name(prefix)) as [string, string, string, string, string, string];
  const container = {
    ...writer.inside(node, site, 1),
    input,
    node: writer.node(node, site),
    nested,
    label,
  };
  source.add(`let ${canEnter} = false, ${size}; try { ${canEnter} = ${test(size)}; } catch {}`);
  source.add(
    `if (${canEnter}) { const ${input} = ${site.v}; let ${nested}, ${result}; ${label}: {`,
  );
  body(container, result, size);
  const failure = source.call(failWithNested, container.node, input, site.scope, nested, result);
  source.add(
    `} if (${nested} === undefined) ${site.v} = ${result}; else ${writer.takeResult(site, failure)}`,
    "} else",
  );
  return true;
}

/** An item, a property, or a property that is skipped if it is `undefined`. */
type Part = "item" | "property" | "optional property";

/**
 * Writes the code that reads one item or property and checks it. `onAccepted` gives a statement to
 * run if it is good. Returns the name of the variable that holds it.
 */
function writeChild(
  writer: Writer,
  child: Node,
  container: Container,
  part: Part,
  key: string,
  onAccepted?: (v: string) => string,
): string {
  const { source } = writer;
  const { input, nested, label, scope } = container;
  const v = source.name("value");
  const leave = (withFailure: string): string =>
    `{ if (${source.call(shouldStop, `${nested} = ${withFailure}`, scope)}) break ${label}; break ${v}; }`;
  const unreadable = source.call(
    addOwnFailure,
    nested,
    container.node,
    key,
    source.constant(UNREADABLE_KEY),
  );
  source.add(
    `let ${v}; ${v}: { try { ${v} = ${part === "item" ? itemOf(source, input, key) : `${input}[${key}]`}; } catch ${leave(unreadable)}`,
  );
  if (part === "optional property") source.add(`if (${v} === undefined) break ${v};`);
  const onFail = leave(source.call(addFailure, nested, `[${key}]`, "outer.run.failure"));
  writer.value(child, { ...container, v, onFail });
  source.add(onAccepted?.(v) ?? "", "}");
  return v;
}

/**
 * One field of a result. `isKept` is a condition for a key that may be left out, and otherwise
 * `false`.
 */
interface Field {
  readonly key: string;
  readonly v: string;
  readonly isKept: string | false;
}

function store(result: string, { key, v, isKept }: Field): string {
  return `${isKept ? `if ${isKept} ` : ""}${result}[${key}] = ${v};`;
}

/**
 * The code that builds a shape's result, with the keys in order. Adding a key to a literal costs an
 * allocation, so the first two optional keys get a literal for each combination.
 */
function resultCode(result: string, fields: readonly Field[], choices = 2): string {
  const at = fields.findIndex(({ isKept }) => isKept);
  const field = fields[at];
  if (field && choices) {
    const cases = [fields.with(at, { ...field, isKept: false }), fields.toSpliced(at, 1)];
    return `if ${field.isKept} { ${cases.map((each) => resultCode(result, each, choices - 1)).join(" } else { ")} }`;
  }
  const always = field ? fields.slice(0, at) : fields;
  const stores = fields.slice(always.length).map((each) => store(result, each));
  return `${result} = { ${always.map(({ key, v }) => `${key}: ${v}`).join(", ")} }; ${stores.join(" ")}`;
}

export const writeShape: NodeWriter = (writer, node, site) => {
  const { source } = writer;
  const { keys, children, isLoose } = node.def;
  const { partial, unknownKeys } = node.settings as ShapeSettings;
  // `shapeTest` would always be false for a key such as `constructor`.
  if (isLoose || keys!.some((key) => key in Object.prototype)) return false;
  return writeContainer(
    writer,
    node,
    site,
    () => shapeTest(source, node, site.v),
    (container, result) => {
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
        return fieldOf(
          partial
            ? writeChild(writer, child, container, "optional property", key, (v) =>
                store(result, fieldOf(v)),
              )
            : writeChild(writer, child, container, "property", key),
        );
      });
      if (!partial) source.add(resultCode(result, fields));
      if (!unknownKeys) return;
      const handle = source.call(
        handleUnknownKeys,
        container.node,
        container.input,
        container.scope,
        result,
        container.nested,
      );
      const lookFor = onUnknownKey(source, node, container.input, "hasOther = true; break;");
      source.add(
        `let hasOther = false; try { ${lookFor} } catch { hasOther = true; }`,
        `if (hasOther) ${container.nested} = ${handle};`,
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
    (container, result) => {
      const items = node.def.children!(node).map((child, index) =>
        writeChild(writer, child, container, "item", `${index}`),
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
    (container, result, size) => {
      const { source } = writer;
      const index = source.name("index");
      source.add(
        `${result} = new Array(${size}); for (let ${index} = 0; ${index} < ${size}; ${index}++) {`,
      );
      writeChild(
        writer,
        node.def.children!(node)[0]!,
        container,
        "item",
        index,
        (v) => `${result}[${index}] = ${v};`,
      );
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
    (container, result, keys) => {
      const [index, key] = [source.name("index"), source.name("key")];
      source.add(`${result} = {}; for (let ${index} = 0; ${index} < ${keys}.length; ${index}++) {`);
      source.add(`const ${key} = ${keys}[${index}];`);
      const stored = keySchema ? source.name("key") : key;
      if (keySchema) {
        const newKey = source.call(checkKey, container.node, key, container.scope, result);
        const withFailure = `${container.nested} = ${source.call(addFailure, container.nested, `[${key}]`, "outer.run.failure")}`;
        source.add(`const ${stored} = ${newKey}; if (${source.call(failed, stored, "outer")}) {`);
        source.add(
          `if (${source.call(shouldStop, withFailure, container.scope)}) break ${container.label}; continue; }`,
        );
      }
      writeChild(
        writer,
        child!,
        container,
        "property",
        key,
        (v) => `${source.call(setOwn, result, stored, v)};`,
      );
      source.add("}");
    },
  );
};
