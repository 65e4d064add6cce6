/* The types of rules. */
import type { InferInput, StrictInput } from "./input.js";
import type { RuleOptions, ShapeOptions } from "./options.js";
import type { Infer, Flat, None } from "./result.js";
import type { Wrapping } from "./schema.js";

/**
 * The keys that `needs` may list. Where the schema is made in the same call, the compiler checks the
 * keys once before it knows the schema's result, and they must pass then too.
 */
export type NeededKey<S> = unknown extends Infer<S> ? string : keyof NonNullable<Infer<S>> & string;

/** What a rule with `needs` gets. */
export type Needed<S, Key> = Flat<Pick<NonNullable<Infer<S>>, Key & keyof NonNullable<Infer<S>>>>;

/**
 * Adds a `custom` issue. In the message, `%v` stands for the value at `path`, which leads from the
 * checked value to the bad part.
 */
export type ReportIssue = (message?: string, path?: RuleOptions["path"]) => void;

/** The result of a rule. Unlike `void` alone, this refuses a function that returns a boolean or a promise. */
export type Nothing = void | undefined;

/** The options that a rule hands on to its shape, if a `T` can be the result of one. */
export type HandedOn<T> = [Exclude<Extract<T, object>, readonly unknown[]>] extends [never]
  ? None
  : ShapeOptions;

/** The schema that `withRule` returns. */
export type Ruled<S> = Wrapping<S, Infer<S>, InferInput<S>, StrictInput<S>, HandedOn<Infer<S>>>;
