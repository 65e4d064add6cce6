/* The types of rules. */
import type { InferInput, StrictInput } from "./input.js";
import type { RuleOptions, ShapeOptions } from "./options.js";
import type { Infer, Flat, None } from "./result.js";
import type { Wrapping } from "./schema.js";

/**
 * The keys that `needs` may list. For an inline schema, the compiler first checks the keys while
 * its result is still `unknown`, so any key must pass then.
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

/** The options that a rule passes on to its shape. There are none unless `T` can be an object. */
export type HandedOn<T> = [Exclude<Extract<T, object>, readonly unknown[]>] extends [never]
  ? None
  : ShapeOptions;

/** The schema that `withRule` returns. */
export type Ruled<S> = Wrapping<S, Infer<S>, InferInput<S>, StrictInput<S>, HandedOn<Infer<S>>>;
