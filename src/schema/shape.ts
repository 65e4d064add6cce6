import type { EnsureOptions, PlaceOptions, ShapeOptions } from "../lib/types/options.js";
import type { Exact, None } from "../lib/types/result.js";
import type { FieldOutputs, Shape, ShapeFields } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";
import { fieldNodes } from "./private/fields.js";
import { shapeDef } from "./private/shape/def.js";

/**
 * Makes a schema for an object with these fields. It accepts any object except an array, and
 * returns a new plain object.
 *
 * Unknown keys are dropped unless you set `unknownKeys`. That option does not reach nested shapes,
 * although `strict` does.
 *
 * @example
 * const ensureServer = shape({ host: ensureString, port: parseInteger.with({ default: 80 }) });
 * ensureServer({ host: "a", extra: 1 }); // { host: "a", port: 80 }
 */
export function shape<
  F extends ShapeFields,
  Given extends EnsureOptions<FieldOutputs<F>> & ShapeOptions & PlaceOptions = None,
>(
  fields: F,
  options?: Exact<Given, EnsureOptions & ShapeOptions & PlaceOptions>,
): Shape<FieldOutputs<F>, F, Given> {
  const nodes = fieldNodes(fields);
  return createSchema(shapeDef(Object.freeze({ ...fields }), nodes), options);
}

export default shape;
