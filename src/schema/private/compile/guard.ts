import { passesGuard } from "../../../lib/arguments/user-code.js";
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import { hasOutputType, isDefaultOrFallback } from "../../../lib/engine/output-type.js";
import type { Node } from "../../../lib/engine/node.js";
import { hasDefault, hasDefaultOrFallback } from "../../../lib/engine/queries.js";
import { Mode, createScope } from "../../../lib/engine/scope.js";
import type { Test } from "../../../lib/types/guard.js";
import type { PlainObject } from "../../../lib/types/values.js";
import type { RuleDef } from "../rules/def.js";
import { handleUnknownKeys } from "../shape/def.js";
import {
  itemOf,
  listTest,
  onUnknownKey,
  recordTest,
  shapeTest,
  taggedTest,
} from "./container-tests.js";
import { leafTest } from "./leaf-tests.js";
import { MAX_INLINE_NODES, MAX_INLINE_DEPTH } from "./limits.js";
import { Source } from "./source.js";
import { tagCases } from "./tag-cases.js";
import { isPure } from "./union.js";

/**
 * Whether a shape accepts the object's unknown keys. Even "keep" rejects a key whose getter throws.
 */
function acceptsUnknownKeys(node: Node, object: PlainObject): boolean {
  return !handleUnknownKeys(node, object, createScope(Mode.DryRun), {}, undefined);
}

/** The test for a node whose output type is not known. */
const ALWAYS_REJECTS = "false";

/**
 * Writes the functions behind a compiled `is`. They build no result, and are short enough for V8 to
 * inline.
 */
class GuardWriter {
  readonly #source: Source;
  #nodesLeft = MAX_INLINE_NODES;

  constructor(source: Source) {
    this.#source = source;
  }

  /** An expression that tests the variable `v`, whose value is inside `depth` containers. */
  test(node: Node, v: string, depth: number): string {
    const source = this.#source;
    const hasRoom = depth < MAX_INLINE_DEPTH && this.#nodesLeft-- > 0;
    const test = hasRoom ? this.#inlineTest(node, v, depth) : undefined;
    if (test === undefined) return this.#interpret(node, v, depth);
    if (!hasDefaultOrFallback(node)) return `(${test})`;
    return `(${test} || ${source.call(isDefaultOrFallback, source.constant(node), v)})`;
  }

  #interpret(node: Node, v: string, depth: number): string {
    return this.#source.call(hasOutputType, this.#source.constant(node), v, `${depth}`);
  }

  /** The test, not counting defaults and fallbacks, or `undefined` if the interpreter is needed. */
  #inlineTest(node: Node, v: string, depth: number): string | undefined {
    const source = this.#source;
    const { kind, callback, isLoose } = node.def;
    if (kind === "lazy" || kind === "parser" || isLoose) return;
    const children = node.def.children?.(node) ?? [];
    if (children.length > MAX_INLINE_NODES) return;
    const first = (): string => this.test(children[0]!, v, depth);
    switch (kind) {
      case "leaf":
      case "one-of":
      case "anything":
        return leafTest(source, node, v, true);
      case "guard":
        if (node.def.isJson) return;
        return `${hasDefault(node) ? `${v} != null && ` : ""}${source.call(passesGuard, source.constant(callback), v)}`;
      case "shape":
        return this.#container(
          node,
          v,
          depth,
          shapeTest(source, node, "value"),
          this.#fields(node, children, depth),
        );
      case "tuple": {
        const items = children.map((child, index) =>
          this.#childTest(child, itemOf(source, "value", `${index}`), depth),
        );
        return this.#container(node, v, depth, listTest(node, "value", "size"), items);
      }
      case "array": {
        const loop = `for (let index = 0; index < size; index++) { ${this.#childTest(children[0]!, itemOf(source, "value", "index"), depth)} }`;
        return this.#container(node, v, depth, listTest(node, "value", "size"), [loop]);
      }
      case "record": {
        if (children.length > 1) return;
        const loop = `for (let index = 0; index < size.length; index++) { ${this.#childTest(children[0]!, "value[size[index]]", depth)} }`;
        return this.#container(node, v, depth, recordTest(source, node, "value", "size"), [loop]);
      }
      case "union":
        return isPure(node) ? this.#union(node, children, v, depth) : undefined;
      case "json":
      case "form":
        return first();
      case "optional":
        return hasDefault(node) ? undefined : `${v} === undefined || ${first()}`;
      case "nullable":
        return `${v} === null || ${first()}`;
      case "pipe":
        return this.test(children.at(-1)!, v, depth);
      case "transform":
        return ALWAYS_REJECTS;
      case "refine": {
        // The rule must get the child's result. Only for a leaf is that known to be the value
        // itself.
        const { judge, needs } = node.def as RuleDef;
        const isUnchanged = !needs && leafTest(source, children[0]!, v);
        return isUnchanged
          ? `(${isUnchanged} ? !${source.call(judge, v)} : ${this.#interpret(node, v, depth)})`
          : undefined;
      }
      case "foreign":
      case "as-is":
        return;
    }
  }

  #childTest(child: Node, read: string, depth: number, absent = ""): string {
    return `part = ${read}; if (!(${absent}${this.test(child, "part", depth + 1)})) return false;`;
  }

  #fields(node: Node, children: readonly Node[], depth: number): string[] {
    const source = this.#source;
    const { partial, unknownKeys } = node.settings as ShapeSettings;
    const lines = node.def.keys!.map((key, index) =>
      this.#childTest(
        children[index]!,
        `value[${JSON.stringify(key)}]`,
        depth,
        partial ? "part === undefined || " : "",
      ),
    );
    if (!unknownKeys) return lines;
    const accepts = source.call(acceptsUnknownKeys, source.constant(node), "value");
    return [...lines, onUnknownKey(source, node, "value", `return ${accepts};`)];
  }

  #function(lines: string[], v: string): string {
    const name = this.#source.name("is");
    // If a getter or a proxy throws, the value is rejected.
    this.#source.declare(
      `function ${name}(value) { var size, part; try {`,
      ...lines,
      "} catch { return false; } }",
    );
    return `${name}(${v})`;
  }

  #container(node: Node, v: string, depth: number, canEnter: string, lines: string[]): string {
    const other = `typeof value === "object" && value !== null && ${this.#interpret(node, "value", depth)}`;
    return this.#function([`if (!(${canEnter})) return ${other};`, ...lines, "return true;"], v);
  }

  #union(node: Node, members: readonly Node[], v: string, depth: number): string {
    const source = this.#source;
    const cases = tagCases(node);
    if (!cases) return members.map((member) => this.test(member, v, depth)).join(" || ");
    const lines = cases.members.map(([tags, member]) => {
      const labels = tags.map((tag) => `case ${source.literal(tag)}:`).join(" ");
      return `${labels} return ${this.test(member, "value", depth)};`;
    });
    const switchOnTag = `if (${taggedTest(source, cases, "value")}) switch (value[${JSON.stringify(cases.key)}]) {`;
    return this.#function(
      [switchOnTag, ...lines, "}", `return ${this.#interpret(node, "value", depth)};`],
      v,
    );
  }
}

/** Generates a schema's `is`. */
export function compileGuard(root: Node): Test {
  const source = new Source();
  const test = new GuardWriter(source).test(root, "value", 0);
  const guard = source.evaluate<Test>(
    `(value) => { try { return ${test}; } catch { return false; } }`,
  );
  return Object.defineProperty(guard, "~test", {
    value: (value: unknown) => hasOutputType(root, value),
  });
}
