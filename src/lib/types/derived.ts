/* The types of shapes that are made from others. */
import type { FieldInputs, InferInput, StrictInput } from "./input.js";
import type { Flat, Infer, None } from "./result.js";
import type { FieldOutputs, Schema, Shape, ShapeFields } from "./schema.js";

type OfTheWhole =
  | "default"
  | "makeDefault"
  | "defaultInput"
  | "isOptional"
  | "fallback"
  | "description"
  | "jsonSchema";

/** An empty `defaultInput` fits any fields, and is kept. */
type Dropped<Bound> = Bound extends { defaultInput: infer Input extends object }
  ? [keyof Input] extends [never]
    ? Exclude<OfTheWhole, "defaultInput">
    : OfTheWhole
  : OfTheWhole;

/** The shape of these fields, with the options that it keeps from its base. */
export type Derived<Fields, Bound> =
  Flat<Fields> extends infer F extends ShapeFields
    ? Shape<
        FieldOutputs<F>,
        F,
        keyof Bound & OfTheWhole extends never ? Bound : Flat<Omit<Bound, Dropped<Bound>>>
      >
    : never;

/** The type of a `refine` does not say whether its shape is `partial`, so one that needs no key may be. */
type Joined<Base, More> = Base extends object
  ? Flat<
      {
        [K in keyof Base as K extends keyof More ? never : K]: Base[K];
      } & (Partial<Base> extends Base ? Partial<More> : More)
    >
  : never;

/** Nor whether it is `strict`. Where that would change nothing, it may be. */
type AddedInputs<S, More> =
  InferInput<S> extends StrictInput<S> ? FieldInputs<More, "strictInput"> : FieldInputs<More>;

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
 * The keys of a shape's fields. Where the shape is made in the same call, the compiler checks the keys once
 * before it has inferred `F`, and they must pass then too.
 */
export type FieldKey<F> = unknown extends F ? PropertyKey : keyof F;
