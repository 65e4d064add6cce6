import type { Node } from "../../../lib/protocol.js";
import { isSpent } from "../../../lib/run.js";
import type { SchemaType } from "../node.js";
import { isPartial, unknownKeysOption } from "../shape-type.js";
import { beginRun, endRun, unknownKeysAt, unreadableAt, visitAt } from "./runtime.js";
import type { Source } from "./source.js";
import {
  containerTest,
  identityTest,
  isContainer,
  MAX_INLINE_CONTAINERS,
  MAX_INLINE_DEPTH,
} from "./tests.js";

/** Whether the options ask for something around a container's walk, which `enclose` must do. */
export function needsEnclosing({ options }: Node): boolean {
  return ["fallback", "errorMessage", "strict", "redact"].some((key) =>
    Object.hasOwn(options, key),
  );
}

/** What a missing value gives, as an expression, where that is the same each time. */
function fixedDefault(source: Source, { options }: Node): string | undefined {
  if (Object.hasOwn(options, "default")) {
    if (typeof options.default === "object" && options.default) return;
    // Constants are told apart as a Map's keys are, which makes -0 into 0.
    return Object.is(options.default, -0) ? "-0" : source.constant(options.default);
  }
  return Object.hasOwn(options, "isOptional") &&
    options.isOptional &&
    !Object.hasOwn(options, "makeDefault")
    ? "null"
    : undefined;
}

/**
 * Adds `function walk(node, value, options, run, length)` for a container, with the containers
 * inside it written out in place. It needs no run until a value is not plainly right. `compiled`
 * gives the node to hand a part to.
 */
export function writeWalk(source: Source, root: Node, compiled: (node: Node) => Node): void {
  const call = (helper: Function, ...args: string[]): string =>
    `${source.constant(helper)}(${args.join(", ")})`;
  const run = `run ??= ${call(beginRun)}`;
  const fail = `failed = true; if (${call(isSpent, "run")}) break all;`;
  let containers = 0;

  /** Leaves in `variable` what the node gives for the value in it. */
  function writeValue(node: Node, variable: string, path: string[]): void {
    const inline =
      isContainer(node) &&
      !needsEnclosing(node) &&
      path.length < MAX_INLINE_DEPTH &&
      containers++ < MAX_INLINE_CONTAINERS;
    const test = identityTest(source, node, variable);
    if (inline) {
      const [length, fits] = [source.name("length"), source.name("fits")];
      source.add(
        `let ${length}, ${fits};`,
        `try { ${fits} = ${containerTest(source, node, variable, length)}; } catch {}`,
        `if (${fits}) {`,
      );
      source.add(`${variable} = ${writeContainer(node, variable, length, path)};`, "} else");
    } else if (test) {
      source.add(`if (!(${test}))`);
    }
    const filled = fixedDefault(source, node);
    const target = source.constant(inline || test ? node : compiled(node));
    const visit = call(visitAt, target, variable, run, `[${path.join(", ")}]`);
    source.add(`{ ${filled ? `if (${variable} == null) ${variable} = ${filled}; else` : ""}`);
    source.add(`if ((${variable} = ${visit}) === run) { ${fail} } }`);
  }

  /** Reads one part, tries it, and runs the statement that `store` makes. Gives its variable. */
  function writePart(
    node: Node,
    read: string,
    path: string[],
    store: (variable: string) => string,
    optional = false,
  ): string {
    const variable = source.name("value");
    const unreadable = call(unreadableAt, run, `[${path.join(", ")}]`);
    source.add(`let ${variable};`, `${variable}: {`);
    source.add(
      `try { ${variable} = ${read}; } catch { ${unreadable}; ${fail} break ${variable}; }`,
    );
    if (optional) source.add(`if (${variable} === undefined) break ${variable};`);
    writeValue(node, variable, path);
    source.add(store(variable), "}");
    return variable;
  }

  function writeShape(node: Node, object: string, result: string, path: string[]): void {
    const { keys, children } = node.type as SchemaType;
    const partial = isPartial(node.options);
    if (partial) source.add(`const ${result} = {};`);
    const properties = keys!.map((key, index) => {
      const literal = JSON.stringify(key);
      const store = (variable: string): string =>
        partial ? `${result}[${literal}] = ${variable};` : "";
      const variable = writePart(
        children!()[index]!,
        `${object}[${literal}]`,
        [...path, literal],
        store,
        partial,
      );
      // In a literal, only a computed `__proto__` is an ordinary key.
      return `${key === "__proto__" ? `[${literal}]` : literal}: ${variable}`;
    });
    if (!partial) source.add(`const ${result} = { ${properties.join(", ")} };`);
    if (unknownKeysOption(node.options)) {
      const options = path.length ? source.constant(node.options) : "options";
      const take = call(
        unknownKeysAt,
        source.constant(node),
        object,
        options,
        run,
        result,
        `[${path.join(", ")}]`,
      );
      source.add(`if (${take} === run) { ${fail} }`);
    }
  }

  /** Walks a container that passed its test. Gives the variable of the new one. */
  function writeContainer(node: Node, variable: string, length: string, path: string[]): string {
    const { kind, children } = node.type as SchemaType;
    const result = source.name("result");
    if (kind === "shape") {
      writeShape(node, variable, result, path);
    } else if (kind === "tuple") {
      const items = children!().map((child, index) =>
        writePart(child, `${variable}[${index}]`, [...path, `${index}`], () => ""),
      );
      source.add(`const ${result} = [${items.join(", ")}];`);
    } else {
      const index = source.name("index");
      source.add(
        `const ${result} = new Array(${length});`,
        `for (let ${index} = 0; ${index} < ${length}; ${index}++) {`,
      );
      writePart(
        children!()[0]!,
        `${variable}[${index}]`,
        [...path, index],
        (item) => `${result}[${index}] = ${item};`,
      );
      source.add("}");
    }
    return result;
  }

  source.add(
    "function walk(node, value, options, run, length) {",
    "const enclosed = run !== undefined;",
    "let failed = false;",
    "all: {",
  );
  source.add(`if (!failed) return ${writeContainer(root, "value", "length", [])};`, "}");
  source.add(`return enclosed ? run : ${call(endRun, "node", "value", "options", "run")};`, "}");
}
