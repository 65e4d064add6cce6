import { holds } from "../../../lib/arguments/users-guards.js";
import type {
  RecordSettings,
  SchemaType,
  ShapeSettings,
  UnionSettings,
} from "../../../lib/engine/description.js";
import { hasOutputType, isSubstitute, passes } from "../../../lib/engine/exact.js";
import type { Node } from "../../../lib/engine/node.js";
import { fills, hasSubstitute } from "../../../lib/engine/queries.js";
import { reachable } from "../../../lib/engine/reachable.js";
import { Mode, start } from "../../../lib/engine/scope.js";
import { Trait } from "../../../lib/engine/traits.js";
import type { Test } from "../../../lib/types/guard.js";
import type { PlainObject } from "../../../lib/types/values.js";
import type { RefineType } from "../refine-type.js";
import { takeUnknownKeys } from "../shape/type.js";
import {
  listTest,
  MAX_INLINE_DEPTH,
  MAX_INLINE_NODES,
  objectTest,
  onOtherKey,
  recordTest,
  shapeTest,
} from "./container-tests.js";
import { isSelfContained, leafTest } from "./leaf-tests.js";
import { Source } from "./source.js";
import { tagCases } from "./tag-cases.js";

/** What a guard asks: `is`, or whether a union would use a member without conversion. */
export const IS: number = Mode.Probe | Mode.Exact;
export const PROBE: number = Mode.Probe;

/**
 * Whether a node can be tested and then walked, or tested after others have been: it calls nothing
 * of the user's, and has a known depth.
 */
export function isPure(root: Node): boolean {
  const nodes = reachable(root, (node) =>
    node.type.kind === "lazy" ? [] : node.type.children?.(node),
  );
  return (
    !!nodes &&
    nodes.length <= MAX_INLINE_NODES &&
    nodes.every(
      (node) =>
        !(node.traits & Trait.Makes) &&
        !(node.own as Partial<UnionSettings> | undefined)?.ordered &&
        !(node.own as Partial<RecordSettings> | undefined)?.key &&
        !(node.type as SchemaType).loose &&
        (isSelfContained(node) ||
          /^(?:one-of|shape|array|tuple|record|union|optional|nullable)$/.test(node.type.kind)),
    )
  );
}

/** Whether a shape takes the keys that no field names. Kept keys are read, and may be unreadable. */
function takesOtherKeys(node: Node, object: PlainObject): boolean {
  return !takeUnknownKeys(node, object, start(Mode.Probe), {}, undefined);
}

/** Adds functions that answer a question and build nothing. They are short, so callers inline them. */
export class GuardWriter {
  readonly #source: Source;
  readonly #question: number;
  #room = MAX_INLINE_NODES;

  constructor(source: Source, question: number) {
    this.#source = source;
    this.#question = question;
  }

  /** An expression for the value in `v`, which lies `depth` containers down. */
  test(node: Node, v: string, depth: number): string {
    const source = this.#source;
    const own = depth < MAX_INLINE_DEPTH && this.#room-- > 0 && this.#ownTest(node, v, depth);
    if (!own) return this.#interpret(node, v, depth);
    if (this.#question === PROBE) return fills(node) ? `(${v} == null || ${own})` : `(${own})`;
    if (!hasSubstitute(node)) return `(${own})`;
    return `(${own} || ${source.call(isSubstitute, source.constant(node), v)})`;
  }

  #interpret(node: Node, v: string, depth: number): string {
    const question = this.#question;
    return this.#source.call((value: unknown) => passes(node, value, question, depth), v);
  }

  /** The test apart from defaults, where one can be written. */
  #ownTest(node: Node, v: string, depth: number): string | undefined {
    const source = this.#source;
    const { kind, action, loose } = node.type as SchemaType;
    if (kind === "lazy" || kind === "parser") return;
    const children = node.type.children?.(node) ?? [];
    const first = (): string => this.test(children[0]!, v, depth);
    switch (kind) {
      case "leaf":
      case "one-of":
        return leafTest(source, node, v, true);
      case "guard":
        return `${fills(node) ? `${v} != null && ` : ""}${source.call(holds, source.constant(action), v)}`;
      case "shape":
        return loose
          ? undefined
          : this.#container(
              node,
              v,
              depth,
              shapeTest(source, node, "value"),
              this.#fields(node, children, depth),
            );
      case "tuple": {
        const items = children.map((child, index) => this.#part(child, `${index}`, depth));
        return this.#container(node, v, depth, listTest(node, "value", "size"), items);
      }
      case "array": {
        const loop = `for (let index = 0; index < size; index++) { ${this.#part(children[0]!, "index", depth)} }`;
        return this.#container(node, v, depth, listTest(node, "value", "size"), [loop]);
      }
      case "record": {
        if (children.length > 1) return;
        const loop = `for (let index = 0; index < size.length; index++) { ${this.#part(children[0]!, "size[index]", depth)} }`;
        return this.#container(node, v, depth, recordTest(source, node, "value", "size"), [loop]);
      }
      case "union":
        return isPure(node) ? this.#union(node, children, v, depth) : undefined;
      case "json":
        return first();
      case "optional":
        if (this.#question === PROBE) return `${v} == null || ${first()}`;
        return fills(node) ? undefined : `${v} === undefined || ${first()}`;
      case "nullable":
        return `${v} === null || ${first()}`;
      case "pipe":
        return this.test(children.at(-1)!, v, depth);
      case "transform":
        return "false";
      case "refine": {
        // The rule gets what the child gives, and only a leaf gives the value itself.
        const same = !(node.type as RefineType).needs && leafTest(source, children[0]!, v);
        const ask = source.call(holds, source.constant(action), v);
        return same ? `(${same} ? ${ask} : ${this.#interpret(node, v, depth)})` : undefined;
      }
      default:
        return undefined;
    }
  }

  #part(child: Node, key: string, depth: number, absent = ""): string {
    return `part = value[${key}]; if (!(${absent}${this.test(child, "part", depth + 1)})) return false;`;
  }

  #fields(node: Node, children: readonly Node[], depth: number): string[] {
    const source = this.#source;
    const { partial, unknownKeys } = node.own as ShapeSettings;
    const lines = (node.type as SchemaType).keys!.map((key, index) =>
      this.#part(
        children[index]!,
        JSON.stringify(key),
        depth,
        partial ? "part === undefined || " : "",
      ),
    );
    if (!unknownKeys) return lines;
    const rest = source.call(takesOtherKeys, source.constant(node), "value");
    return [...lines, onOtherKey(source, node, "value", `return ${rest};`)];
  }

  #function(lines: string[], v: string): string {
    const name = this.#source.name("is");
    // A getter or a trap that throws makes a bad value.
    this.#source.declare(
      `function ${name}(value) { var size, part; try {`,
      ...lines,
      "} catch { return false; } }",
    );
    return `${name}(${v})`;
  }

  #container(node: Node, v: string, depth: number, fits: string, lines: string[]): string {
    const question = this.#question;
    const other = this.#source.call(
      (value: unknown) =>
        typeof value === "object" && value !== null && passes(node, value, question, depth),
      "value",
    );
    return this.#function([`if (!(${fits})) return ${other};`, ...lines, "return true;"], v);
  }

  #union(node: Node, members: readonly Node[], v: string, depth: number): string {
    const source = this.#source;
    const cases = tagCases(node);
    if (!cases) return members.map((member) => this.test(member, v, depth)).join(" || ");
    const lines = cases.members.map(([tags, member]) => {
      const labels = tags.map((tag) => `case ${source.literal(tag)}:`).join(" ");
      return `${labels} return ${this.test(member, "value", depth)};`;
    });
    const pick = `if (${objectTest("value")}) switch (value[${JSON.stringify(cases.key)}]) {`;
    return this.#function(
      [pick, ...lines, "}", `return ${this.#interpret(node, "value", depth)};`],
      v,
    );
  }
}

/** Generates a schema's `is`. */
export function compileGuard(root: Node): Test {
  const source = new Source();
  const test = new GuardWriter(source, IS).test(root, "value", 0);
  const guard = source.evaluate<Test>(
    `(value) => { try { return ${test}; } catch { return false; } }`,
  );
  return Object.defineProperty(guard, "~test", {
    value: (value: unknown) => hasOutputType(root, value),
  });
}
