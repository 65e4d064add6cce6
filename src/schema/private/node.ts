import { given, mistake, option } from "../../lib/options.js";
import type { Node, Options, Type } from "../../lib/protocol.js";

/** What a builder makes. `compile` reads these members, also from the other build's schemas. */
export interface SchemaType extends Type {
  readonly kind?: "shape" | "array" | "tuple" | "union";
  /** The schemas inside. A function, since `lazy` has none until it is used. */
  readonly children?: () => readonly Node[];
  /** The same type around other children. */
  readonly rebuild?: (children: readonly Node[]) => SchemaType;
  /** A shape's keys, one for each child. */
  readonly keys?: readonly string[];
  readonly fields?: object;
  /** The literals of `oneOf`. */
  readonly values?: readonly unknown[];
}

/**
 * The node behind an ensure function. A guard passed by mistake would turn all data into `true`.
 */
export function nodeOf(schema: unknown, subject: string): Node {
  return (
    (typeof schema === "function" && (schema as { "~ensurekit"?: Node })["~ensurekit"]) ||
    mistake(
      subject,
      "an ensure function, a parse function or a schema; defineType makes one from a guard",
    )
  );
}

/** Whether the options give something for a missing value. */
export function fills(options: Options): boolean {
  return (
    given(options, "default") || !!(option(options, "makeDefault") || option(options, "isOptional"))
  );
}

/** A `lazy` that makes a new schema each time has no end. */
const MAX_NODES = 10_000;

/** The nodes, and once each those inside the ones that pass the test. */
export function reachable(nodes: readonly Node[], enter: (node: Node) => boolean): Node[] {
  const found = new Set<Node>();
  const add = (node: Node): void => {
    if (found.has(node) || found.size > MAX_NODES) return;
    found.add(node);
    if (enter(node)) (node.type as SchemaType).children?.().forEach(add);
  };
  nodes.forEach(add);
  return [...found];
}
