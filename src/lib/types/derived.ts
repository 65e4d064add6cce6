/* The types of shapes that are made from others. */
import type { FieldInputs, InferInput, StrictInput } from "./input.js";
import type { Flat, Infer, None } from "./result.js";
import type { FieldOutputs, Schema, Shape, ShapeFields } from "./schema.js";

/** The options that are about the whole object, and so do not carry over to other fields. */
type WholeValueOption =
  | "default"
  | "makeDefault"
  | "defaultInput"
  | "isOptional"
  | "fallback"
  | "description"
  | "jsonSchema";

/**
 * The bound options that a derived shape loses. An empty `defaultInput` fits any fields, so it is
 * kept.
 */
type Dropped<Bound> = Bound extends { defaultInput: infer Input extends object }
  ? [keyof Input] extends [never]
    ? Exclude<WholeValueOption, "defaultInput">
    : WholeValueOption
  : WholeValueOption;

/** The shape of these fields, with the options that it keeps from its base. */
export type Derived<Fields, Bound> =
  Flat<Fields> extends infer F extends ShapeFields
    ? Shape<
        FieldOutputs<F>,
        F,
        keyof Bound & WholeValueOption extends never ? Bound : Flat<Omit<Bound, Dropped<Bound>>>
      >
    : never;

/**
 * The type `Base` with the fields `More`. The type of a `refine` does not record `partial`, so if
 * every key of `Base` is optional, the new ones are too.
 */
type Joined<Base, More> = Base extends object
  ? Flat<
      {
        [K in keyof Base as K extends keyof More ? never : K]: Base[K];
      } & (Partial<Base> extends Base ? Partial<More> : More)
    >
  : never;

/**
 * The inputs of the new fields. A `refine` does not record `strict` either, so it is assumed if the
 * base's input is already its strict one.
 */
type AddedInputs<S, More> =
  InferInput<S> extends StrictInput<S> ? FieldInputs<More, "strictInput"> : FieldInputs<More>;

/** The schema that `extend` returns for a refined shape. */
export type ExtendedRefined<S, More extends ShapeFields> = [S] extends [unknown]
  ? Schema<
      Joined<Infer<S>, FieldOutputs<More>>,
      None,
      None,
      boolean,
      Joined<InferInput<S>, AddedInputs<S, More>>,
      boolean,
      Joined<StrictInput<S>, FieldInputs<More, "strictInput">>
    >
  : never;

/**
 * The keys of a shape's fields. For an inline `shape(…)`, the compiler first checks the keys while
 * `F` is still `unknown`, so any key must pass then.
 */
export type FieldKey<F> = unknown extends F ? PropertyKey : keyof F;
