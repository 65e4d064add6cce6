import { constrainArray } from "../lib/constraints/sized.js";
import type { Walk } from "../lib/container.js";
import { walkArray } from "../lib/contents/walk-array.js";
import { mistake } from "../lib/options.js";
import type { Node } from "../lib/protocol.js";
import { raise } from "../lib/run.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { EnsureOptions, LengthOptions } from "../lib/types/options.js";
import type { Exact, None } from "../lib/types/result.js";
import type { Outputs, Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { listType } from "./private/list-type.js";
import { fills, nodeOf } from "./private/node.js";

/**
 * A schema for an array with one item for each of the schemas. Items at the end may be left out
 * where their schemas have a default.
 *
 * @example
 * tuple([ensureString, ensureInteger])(["a", "1"]); // ["a", 1]
 * tuple([ensureString, ensureInteger])(["a"]); // throws "a is not of length 2"
 */
export function tuple<
  const Items extends readonly AnyEnsure[],
  Given extends EnsureOptions<Outputs<Items>> & LengthOptions = None,
>(
  items: Items,
  options?: Exact<Given, EnsureOptions & LengthOptions>,
): Schema<Outputs<Items>, LengthOptions, Given> {
  if (!Array.isArray(items)) mistake("items", "an array of schemas");
  const children = Array.from(items, (item: unknown, index) => nodeOf(item, `Item ${index}`));
  const maxLength = children.length;
  const minLength = children.findLastIndex((child) => !fills(child.options)) + 1;
  const expected = `of length ${minLength < maxLength ? `${minLength} to ` : ""}${maxLength}`;
  const rules = { nodeAt: (index: number): Node => children[index]!, count: maxLength };
  const walk: Walk<unknown[]> = (node, array, options, run) =>
    constrainArray(array, { minLength: run.exact ? maxLength : minLength, maxLength })
      ? raise(node.type, array, options, run, ["length", expected])
      : walkArray(node, array, options, run, rules);
  return createSchema(listType("tuple", children, walk), options);
}

export default tuple;
