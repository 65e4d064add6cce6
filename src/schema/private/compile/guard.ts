import type { Node } from "../../../lib/protocol.js";
import type { Test } from "../../../lib/types/guard.js";
import { hasOutputType } from "../exact.js";
import type { SchemaType } from "../node.js";
import { isPartial, unknownKeysOption } from "../shape-type.js";
import { Source } from "./source.js";
import {
  containerTest,
  presentTest,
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

/** Whether a leaf, or a member of a union of leaves, takes `null` or `undefined`, or may. */
function mayTakeMissing(node: Node): boolean {
  const { kind, children, values, members } = node.type as SchemaType;
  if (hasSubstitutes(node)) return true;
  if (kind === "union") return children!().some(mayTakeMissing);
  // Of the leaves, only those that a builder made can.
  return values ? values.some((value) => value == null) : !!members;
}

/**
 * Generates a schema's `is`. It builds no output, and so is a function of its own. Its code is kept
 * short, since a caller that can inline all of it runs a third faster.
 */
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
    const absent = kind === "shape" && isPartial(node.options) ? "part === undefined || " : "";
    const lines = children!().map((child, index) => {
      const key = kind === "array" ? "index" : JSON.stringify(keys?.[index] ?? index);
      return `part = value[${key}]; if (!(${absent}${expression(child, "part", depth + 1)})) return false;`;
    });
    if (kind === "array") return ["for (let index = 0; index < length; index++) {", ...lines, "}"];
    if (kind === "tuple" || !unknownKeysOption(node.options)) return lines;
    return [
      ...lines,
      `if (!${source.constant(hasOnlyKeys)}(value, ${source.constant(fields)})) return false;`,
    ];
  }

  function containerFunction(node: Node, depth: number): string {
    const name = source.name("is");
    source.add(
      `function ${name}(value) {`,
      "var length, part;",
      `if (!(${containerTest(source, node, "value", "length")})) return ${interpret(node, "value", depth)};`,
      ...partTests(node, depth),
      "return true;",
      "}",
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
    const slow = (): string => interpret(node, variable, depth);
    const test = presentTest(source, node, variable);
    if (test) return mayTakeMissing(node) ? `(${test}) || ${slow()}` : `(${test})`;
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
    if (quick) return hasSubstitutes(node) ? `${quick} || ${slow()}` : quick;
    if (node.type.report) delegated++;
    return slow();
  }

  // A getter that throws fails only its own member of a union, which the interpreter works out.
  const body = `try { return ${expression(root, "value", 0)}; } catch { return ${interpret(root, "value", 0)}; }`;
  return source.evaluate(`(value) => { ${body} }`);
}
