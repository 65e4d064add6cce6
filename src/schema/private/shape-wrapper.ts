/* A wrapper that takes `partial` and `unknownKeys`, and hands them on to the shape inside it. */
import { type Options, getOption, choiceOption } from "../../lib/arguments/options/read.js";
import { withCallOptions } from "../../lib/engine/create-node.js";
import type { Node, DefKind, Attempt, Def } from "../../lib/engine/node.js";
import type { PreparedNode } from "../../lib/engine/prepared.js";
import { inputsOf } from "../../lib/engine/queries.js";
import { Rewriter } from "./rewriter.js";
import { UNKNOWN_KEYS } from "./shape/def.js";
import { wrapperDef, wrapperBase } from "./wrapper.js";

/** An option that is `undefined` leaves the shape's own in force. */
interface ShapeWrapperSettings extends Options {
  readonly partial: boolean | undefined;
  readonly unknownKeys: string | undefined;
}

function readSettings(options: Options): ShapeWrapperSettings {
  const partial = getOption(options, "partial");
  return {
    partial: partial === undefined ? undefined : !!partial,
    unknownKeys: choiceOption(options, "unknownKeys", UNKNOWN_KEYS),
  };
}

function isEmpty({ partial, unknownKeys }: ShapeWrapperSettings): boolean {
  return partial === undefined && unknownKeys === undefined;
}

/** A copy of a schema in which each shape that gets its input has the `partial` and `unknownKeys` of `given`. */
export function withShapeOptions(root: Node, given: Options): Node {
  const options = readSettings(given);
  if (isEmpty(options)) return root;
  const change = (node: Node, rewriter: Rewriter): Node => {
    const { def } = node;
    const takesOptions = def.kind === "shape" || def.kind === "foreign" || def.handsOnOptions;
    if (takesOptions) return withCallOptions(node, options);
    if (!def.inputs) return node;
    const replace = (child: Node): Node =>
      inputsOf(node)!.includes(child) ? rewriter.rewrite(child) : child;
    return { ...node, def: rewriter.rebuild(def, replace) };
  };
  return new Rewriter(change).rewrite(root);
}

/** Like `wrapperDef`. It keeps a copy of the child for each combination of the options. */
export function shapeWrapperDef(
  kind: DefKind,
  child: Node,
  makeAttempt: (prepared: PreparedNode) => Attempt,
  overrides?: Partial<Def>,
): Def {
  const plain = wrapperDef(kind, child, makeAttempt);
  const variants = new Map<string, Def>();
  const variantOf = (node: Node): Def => {
    const options = node.settings as ShapeWrapperSettings;
    if (isEmpty(options)) return plain;
    const key = `${options.partial} ${options.unknownKeys}`;
    if (!variants.has(key))
      variants.set(key, wrapperDef(kind, withShapeOptions(child, options), makeAttempt));
    return variants.get(key)!;
  };
  return {
    ...wrapperBase(kind, (node) => variantOf(node).children!(node)),
    attempt: (node, value, scope) => variantOf(node).attempt(node, value, scope),
    readSettings,
    handsOnOptions: true,
    rebuild: (replace) => shapeWrapperDef(kind, replace(child), makeAttempt, overrides),
    ...overrides,
  };
}
