/* What an async schema consists of, and the synchronous node that stands for it. */
import { merge } from "../../../lib/arguments/options/merge.js";
import { type Options, NO_OPTIONS } from "../../../lib/arguments/options/read.js";
import { withCallOptions, createNode } from "../../../lib/engine/create-node.js";
import type { Node } from "../../../lib/engine/node.js";
import { asSchemaDef } from "../create-schema.js";
import { withShapeOptions } from "../shape-wrapper.js";
import { wrapperDef, errorOptionsOf } from "../wrapper.js";
import { ruleDef } from "./def.js";
import type { ReportingRule } from "./reporter.js";

/** One async rule, with the options of the schema that `withAsyncRule` has made for it. */
export interface Layer {
  readonly rule: ReportingRule;
  readonly needs: readonly string[] | undefined;
  readonly bound: Options;
  /** The bound options, merged with those of the call. */
  readonly options: Options;
}

export interface AsyncParts {
  /** The synchronous schema inside all the rules. */
  readonly inner: Node;
  /** The innermost rule comes first. */
  readonly layers: readonly Layer[];
}

/** These options act around the rule, so that it never gets a value of another type. */
const OUTSIDE_OPTIONS = [
  "default",
  "makeDefault",
  "defaultInput",
  "isOptional",
  "fallback",
  "errorMessage",
  "description",
  "jsonSchema",
];

/** The inner schema, with the options that the layers hand on to it. */
export function innerOf({ inner, layers }: AsyncParts): Node {
  const all = layers.map(({ options }) => options).reduce(merge, NO_OPTIONS);
  const entries = Object.entries(all).filter(([key]) => !OUTSIDE_OPTIONS.includes(key));
  if (!entries.length) return inner;
  return withShapeOptions(withCallOptions(inner, Object.fromEntries(entries)), all);
}

/**
 * Puts a synchronous rule around `inner` for each layer, and returns their nodes. Such a rule passes
 * every value, and tells `onInput` what the async rule is to get.
 */
export function wrapInLayers(
  inner: Node,
  layers: readonly Layer[],
  onInput: (index: number, input: unknown) => void,
): Node[] {
  let node = inner;
  return layers.map(({ needs, bound, options }, index) => {
    const judge = (input: unknown): undefined => {
      onInput(index, input);
    };
    const def = ruleDef(node, { judge, needs, skipsUnsent: true, message: undefined }, wrapperDef);
    node = createNode(asSchemaDef(def), merge(errorOptionsOf(node), options), bound);
    return node;
  });
}
