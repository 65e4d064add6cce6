import type { Reason } from "../lib/arguments/reasons.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { requiredCount } from "../lib/engine/queries.js";
import { checksOutputType, type Scope } from "../lib/engine/scope.js";
import type { ItemInputs } from "../lib/types/input.js";
import type { EnsureOptions, LengthOptions, PlaceOptions } from "../lib/types/options.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Exact, None } from "../lib/types/result.js";
import type { Outputs, Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { listDef } from "./private/list-def.js";

/**
 * Makes a schema for an array with one item for each schema. Items at the end may be left out if
 * their schemas have a default.
 *
 * @example
 * tuple([ensureString, ensureInteger])(["a", "1"]); // ["a", 1]
 * tuple([ensureString, ensureInteger])(["a"]); // throws "an array of length 1 is not of length 2"
 */
export function tuple<
  const Items extends readonly SchemaArgument[],
  Given extends EnsureOptions<Outputs<Items>> & LengthOptions & PlaceOptions = None,
>(
  items: Items,
  options?: Exact<Given, EnsureOptions & LengthOptions & PlaceOptions>,
): Schema<
  Outputs<Items>,
  LengthOptions,
  Given,
  boolean,
  ItemInputs<Items>,
  boolean,
  ItemInputs<Items, [], "strictInput">
> {
  if (!Array.isArray(items)) usageError("items", "an array of schemas");
  const children = Array.from(items, (item: unknown, index) => nodeOf(item, `Item ${index}`));
  const most = children.length;
  // Worked out on first use, because a lazy item has no schema before that.
  let least: number | undefined;
  const measure = (length: number, scope: Scope): Reason | undefined => {
    if (length === most) return;
    least ??= requiredCount(children);
    // The output type has every item.
    const fewest = checksOutputType(scope) ? most : least;
    const isLong = length > most;
    if (!isLong && length >= fewest) return;
    return {
      code: "length",
      rule: isLong ? "maxLength" : "minLength",
      bound: isLong ? most : fewest,
      expected: `of length ${fewest < most ? `${fewest} to ` : ""}${most}`,
    };
  };
  return createSchema(listDef("tuple", children, measure), options);
}

export default tuple;
