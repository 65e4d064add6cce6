/* The types of `fromJson`. */
import type { StrictInput } from "./input.js";
import type { ShapeOptions } from "./options.js";
import type { Merge, Infer } from "./result.js";
import type { Shape, Schema, AnyTakesMissing, AnyOmits } from "./schema.js";

/** The second argument of `fromJson`. */
export interface JsonOptions {
  /** What to do with keys that are not fields, in every shape that does not set its own. */
  unknownKeys?: ShapeOptions["unknownKeys"];
}

/** The options of a schema that `fromJson` has made. `"~json"` exists in types only. */
type JsonBound<Bound> = Merge<{ strict: true; "~json": true }, Bound>;

/** The schema that `fromJson` returns. A shape stays a shape. */
export type FromJson<S> = S extends {
  readonly "~ensurekit": { readonly parts: [infer T, infer Own, infer Bound] };
}
  ? S extends { readonly fields: infer F }
    ? Shape<T, F, JsonBound<Bound>>
    : Schema<T, Own, JsonBound<Bound>, AnyTakesMissing<S>, StrictInput<S>, AnyOmits<S>>
  : Schema<Infer<S>>;
