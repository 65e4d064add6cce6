/* What `assert` narrows a value to. It removes what the guard rejects, and changes nothing else. */
import type { Accepted, Guarded } from "./guard.js";
import type { PlainObject, Primitive } from "./values.js";

/** The declared types that are never a plain object. */
type BuiltIn =
  | Function
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>
  | ArrayBufferView
  | Date
  | RegExp;

/**
 * TypeScript does not count an interface as a `PlainObject`. So a guard for plain objects is taken
 * to accept every object type in `V`, except the built-ins.
 */
type WithInterfaces<V, Wide> = Wide extends PlainObject
  ? [string, unknown] extends [keyof Wide, Wide[keyof Wide]]
    ? Exclude<Extract<V, object>, BuiltIn>
    : Wide
  : Wide;

/** Keeps a member of the declared type if the guard accepts it, and else narrows it to the guard's type. */
type Kept<V, G> = V extends WithInterfaces<V, Accepted<G>> ? V : Extract<Guarded<G>, V>;

/**
 * The key for the lookup in `EachMember`: `"kept"`, or `string` for a type that is too vague to
 * keep, such as `unknown`, `{}`, `object` or `Function`.
 */
type Choice<V> = Function extends V
  ? keyof V extends never
    ? string
    : V extends Function
      ? string
      : "kept"
  : "kept";

/**
 * Narrows each member of `V`. It is a lookup and not a conditional type, so that it also works for
 * a type parameter. The compiler then knows only that the key is a string, and so picks the guard's
 * own type.
 */
type EachMember<V, G> = V extends unknown
  ? (Record<string, Guarded<G>> & { kept: Kept<V, G> })[Choice<V>]
  : never;

/**
 * The intersection of both types, if no member of `V` is related to the guard's. Under
 * `isOptional`, the compiler would otherwise narrow to `undefined` alone.
 */
type Overlap<V, G> = [EachMember<V, G>] extends [never] ? NonNullable<V> & Guarded<G> : never;

/** The values that `isOptional` accepts. */
type Missing<Optional> = true extends Optional ? null | undefined : never;

/** What the guard is called with. */
export type Tested<V, Optional> = [Optional] extends [true] ? NonNullable<V> : V;

/** Whether the compiler's own narrowing is right for the guard: it accepts only primitives, or almost anything. */
type IsSimple<G> = [Guarded<G>] extends [Primitive]
  ? true
  : NonNullable<Primitive> | object extends Guarded<G>
    ? true
    : false;

/** A guard whose parameter is not `unknown` narrows only the type of that parameter. */
type ByOwnGuard<V, G, Optional> = G extends ((
  value: Tested<V, Optional>,
) => value is infer T extends Tested<V, Optional>)
  ? T | Missing<Optional>
  : V;

/** The type of a `V` that has passed the guard `G`. */
export type Narrowed<V, G, Optional> =
  unknown extends Guarded<G>
    ? ByOwnGuard<V, G, Optional>
    : IsSimple<G> extends true
      ? Guarded<G> | (true extends Optional ? Overlap<V, G> | null | undefined : never)
      : EachMember<V, G> | Overlap<V, G> | Missing<Optional>;
