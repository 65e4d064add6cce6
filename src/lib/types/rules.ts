/* The types of rules. */
import type { Infer, Flat } from "./result.js";

/**
 * The keys that `needs` may list. Where the schema is made in the same call, the compiler checks the
 * keys once before it knows the schema's result, and they must pass then too.
 */
export type NeededKey<S> = unknown extends Infer<S> ? string : keyof NonNullable<Infer<S>> & string;

/** What a rule with `needs` gets. */
export type Needed<S, Key> = Flat<Pick<NonNullable<Infer<S>>, Key & keyof NonNullable<Infer<S>>>>;
