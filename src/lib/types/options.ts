/** Options that shape the error thrown for a bad value. */
export interface ErrorOptions {
  /** What the value is called: `Expected a string for path, received null`. */
  name?: string | undefined;
  /** Replaces the message. Every `%v` is the value, every `%n` the name. */
  errorMessage?: string | undefined;
  /** Set as `error.code`. */
  errorCode?: string | number | undefined;
  /** The class to throw instead of `TypeError`. */
  Error?: (new (message: string) => Error) | undefined;
  /** Keeps the value, and all values inside it, out of the error. */
  redact?: boolean | undefined;
}

/** Any value. The literals make the compiler keep `"auto"` or `0` from widening. */
type Substitute<T> = T | "" | 0 | 0n | boolean | {} | null | undefined;

/** Options of every `ensure`, `parse` and schema. */
export interface EnsureOptions<T = unknown> extends ErrorOptions {
  /** Returned as is for `null` or `undefined`. Wins over `isOptional`. */
  default?: Substitute<T>;
  /** Like `default`, but called for each use. */
  makeDefault?: (() => Substitute<T>) | undefined;
  /** `null` or `undefined` gives `null`. */
  isOptional?: boolean | undefined;
  /** Returned instead of throwing, for any value that would throw. */
  fallback?: Substitute<T>;
  /** No coercion: the value must pass `is`. */
  strict?: boolean | undefined;
}

/** Inclusive bounds. */
export interface RangeOptions<Bound> {
  min?: Bound | undefined;
  max?: Bound | undefined;
}

export interface NumberOptions extends RangeOptions<number> {
  /** Compared as decimals, so 0.3 is a multiple of 0.1. */
  multipleOf?: number | undefined;
}

export type BigIntOptions = RangeOptions<bigint | number>;
export type DateOptions = RangeOptions<Date | number>;

export interface EmptyOptions {
  denyEmpty?: boolean | undefined;
}

export interface LengthOptions extends EmptyOptions {
  minLength?: number | undefined;
  maxLength?: number | undefined;
}

export interface StringOptions extends LengthOptions {
  pattern?: RegExp | undefined;
  /** Refuses text that is empty or all white space. */
  denyBlank?: boolean | undefined;
}

export interface SequenceOptions extends LengthOptions {
  /** Takes a string as the sequence of its characters. */
  allowString?: boolean | undefined;
}

export interface ItemOptions {
  /** Gives each item's value, or throws. The result is a new array. */
  ensureItem?: ((item: unknown) => unknown) | undefined;
}

export interface PropertyOptions {
  /** The only own enumerable string keys that the object may have. */
  allowedKeys?: readonly string[] | undefined;
  /** Gives each property's value, or throws. The result is a new object. */
  ensurePropertyValue?: ((value: unknown) => unknown) | undefined;
}

export interface ShapeOptions {
  /** What becomes of keys that no field names. `"strip"` by default. */
  unknownKeys?: "strip" | "deny" | "keep" | undefined;
  /** Leaves absent keys absent, and their defaults unfilled. */
  partial?: boolean | undefined;
}

export interface LocaleOptions {
  /** A BCP 47 tag that settles separators, month names and day order. */
  locale?: string | undefined;
}

export interface BooleanTextOptions {
  /** Replaces the words for `true`. Letter case does not matter. */
  trueWords?: readonly string[] | undefined;
  /** Replaces the words for `false`. Letter case does not matter. */
  falseWords?: readonly string[] | undefined;
}

export interface DateTextOptions extends LocaleOptions {
  /** The zone of text that has no offset: an IANA name, or `"local"`. UTC by default. */
  timeZone?: string | undefined;
  /** Which instant to take for a local time that the zone skips or repeats. */
  disambiguation?: "earlier" | "later" | undefined;
  /** The first of the hundred years that a two-digit year can stand for. */
  twoDigitYearsFrom?: number | undefined;
  /** Reads a number, and text that is only a number, as this unit since 1970. */
  epochUnit?: "seconds" | "milliseconds" | undefined;
}

export interface UrlTextOptions {
  /** The protocols to take. `["http:", "https:"]` by default. */
  protocols?: readonly string[] | undefined;
}

export interface ArrayTextOptions {
  /** What text is split on. `","` by default. */
  separator?: string | undefined;
}

export interface NumberTextOptions extends LocaleOptions {
  unit?: string | undefined;
}
export interface DurationOptions extends RangeOptions<number>, LocaleOptions {
  unit?: string | undefined;
}
export interface ByteSizeOptions extends DurationOptions {
  binary?: boolean | undefined;
}
