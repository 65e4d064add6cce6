import type { Node } from "../../../lib/protocol.js";
import type { Test } from "../../../lib/types/guard.js";
import { hasOutputType } from "../exact.js";
import type { SchemaType } from "../node.js";
import { isPartial, unknownKeysOption } from "../shape-type.js";
import { Source } from "./source.js";
import {
  containerTest,
  fieldRead,
  identityTest,
  isContainer,
  MAX_INLINE_CONTAINERS,
  MAX_INLINE_DEPTH,
} from "./tests.js";

/** Whether a value that fails the node's test can still be one of its outputs. */
function hasSubstitutes({ options }: Node): boolean {
  return ["default", "isOptional", "fallback"].some((key) => Object.hasOwn(options, key));
}

function hasOnlyKeys(object: object, fields: object): boolean {
  return Object.keys(object).every((key) => Object.hasOwn(fields, key));
}

/** Generates a schema's `is`. It builds no output, and so is a function of its own. */
export function compileGuard(root: Node): Test {
  const source = new Source();
  let containers = 0;
  /** How many walks were left to the interpreter. */
  let delegated = 0;

  const interpret = (node: Node, variable: string, depth: number): string =>
    `${source.constant(hasOutputType)}(${source.constant(node)}, ${variable}, ${depth})`;

  /** Statements that return `false` unless the parts of `value` pass. */
  function partTests(node: Node, depth: number): string[] {
    const { kind, keys, fields, children } = node.type as SchemaType;
    const tests = children!().map((child) => expression(child, "part", depth + 1));
    if (kind === "array") {
      return [
        `for (let index = 0; index < length; index++) { part = value[index]; if (!(${tests[0]})) return false; }`,
      ];
    }
    if (kind === "tuple")
      return tests.map((test, index) => `part = value[${index}]; if (!(${test})) return false;`);
    const absent = isPartial(node.options) ? "part === undefined || " : "";
    const lines = keys!.map(
      (key, index) =>
        `part = ${fieldRead(source, "value", key)}; if (!(${absent}${tests[index]})) return false;`,
    );
    const onlyKnown = `if (!${source.constant(hasOnlyKeys)}(value, ${source.constant(fields)})) return false;`;
    return unknownKeysOption(node.options) ? [...lines, onlyKnown] : lines;
  }

  function containerFunction(node: Node, depth: number): string {
    const name = source.name("is");
    source.add(
      `const ${name} = (value) => {`,
      "let length, part;",
      `if (!(${containerTest(source, node, "value", "length")})) return ${interpret(node, "value", depth)};`,
      "try {",
      ...partTests(node, depth),
      "} catch { return false; }",
      "return true;",
      "};",
    );
    return name;
  }

  function isInlined(node: Node, depth: number): boolean {
    // Kept keys are read too, and may be unreadable.
    const keeps =
      (node.type as SchemaType).kind === "shape" && unknownKeysOption(node.options) === "keep";
    return (
      isContainer(node) &&
      !keeps &&
      depth < MAX_INLINE_DEPTH &&
      containers++ < MAX_INLINE_CONTAINERS
    );
  }

  function expression(node: Node, variable: string, depth: number): string {
    const slow = interpret(node, variable, depth);
    const test = identityTest(source, node, variable);
    if (test) {
      // Besides substitutes, the quick test leaves out only `null`, `undefined` and -0.
      return `(${test}) || (${hasSubstitutes(node) || "children" in node.type ? "" : `!${variable} && `}${slow})`;
    }
    const { kind, children } = node.type as SchemaType;
    let quick: string | undefined;
    if (kind === "union" && containers++ < MAX_INLINE_CONTAINERS) {
      const before = delegated;
      const members = children!().map((child) => expression(child, variable, depth));
      // A member that meets the nesting limit ends the whole union, which only one run can tell.
      if (delegated === before) quick = members.join(" || ");
    } else if (isInlined(node, depth)) {
      quick = `${containerFunction(node, depth)}(${variable})`;
    }
    if (!quick) {
      if (node.type.report) delegated++;
      return slow;
    }
    return hasSubstitutes(node) ? `${quick} || ${slow}` : quick;
  }

  return source.evaluate(`(value) => ${expression(root, "value", 0)}`);
}
