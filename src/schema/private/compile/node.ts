import { enclose } from "../../../lib/container.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import type { Attempt, Node, Options, Run } from "../../../lib/protocol.js";
import type { SchemaType } from "../node.js";
import { Source } from "./source.js";
import { containerTest, isContainer, MAX_INLINE_DEPTH } from "./tests.js";
import { needsEnclosing, writeWalk } from "./walk.js";

/** The options of a call that generated code has settled already. */
const SETTLED = ["partial", "unknownKeys", "minLength", "maxLength", "denyEmpty"];

function compileContainer(root: Node, compiled: (node: Node) => Node): Attempt {
  const source = new Source();
  const fits = (options: Options, run?: Run): boolean =>
    (options === root.options || SETTLED.every((key) => options[key] === root.options[key])) &&
    !(run && (run.exact || run.depth + MAX_INLINE_DEPTH > MAX_DEPTH));
  writeWalk(source, root, compiled);
  const test = containerTest(source, root, "value", "length");
  const direct = needsEnclosing(root)
    ? "false"
    : `run === undefined && options === ${source.constant(root.options)}`;
  source.add(
    "function attempt(node, value, options, run) {",
    "let length, fits;",
    `const direct = ${direct};`,
    `try { fits = (direct || ${source.constant(fits)}(options, run)) && ${test}; } catch {}`,
    "if (!fits) {",
    `return ${source.constant(root.attempt)}(node, value, options, run);`,
    "}",
    "return direct ? walk(node, value, options, run, length) : encloseWalk(node, value, options, run, length);",
    "}",
    "function encloseWalk(node, value, options, run, length) {",
    `return ${source.constant(enclose)}(node, value, options, run, (node, value, options, run) => walk(node, value, options, run, length), 1);`,
    "}",
  );
  return source.evaluate("attempt");
}

/** A type that does what the node's does, with generated code for each container in it. */
export function compileType(node: Node, done: Map<Node, Node> = new Map()): SchemaType {
  const compiled = (child: Node): Node => {
    if (!done.has(child)) {
      const type = compileType(child, done);
      done.set(child, { ...child, type, attempt: type.attempt });
    }
    return done.get(child)!;
  };
  const type: SchemaType = node.type;
  if (isContainer(node)) return { ...type, attempt: compileContainer(node, compiled) };
  return type.rebuild
    ? { ...type, attempt: type.rebuild(type.children!().map(compiled)).attempt }
    : type;
}
