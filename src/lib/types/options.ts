import type { AnyEnsure } from "./ensure.js";
import type { Messages } from "./messages.js";

/** Options that shape the error thrown for a bad value. */
export interface ErrorOptions {
  /** What the value is called: `Expected a string for path, received null`. */
  name?: string | undefined;
  /** Replaces the message. Every `%v` is the value, every `%n` the name. */
  errorMessage?: string | undefined;
  /** A message for each rule, for nested values too. In text, `%b` is the bound. */
  messages?: Messages | undefined;
  /** Set as `error.code`. */
  errorCode?: string | number | undefined;
  /** The class to throw instead of `TypeError`. */
  Error?: (new (message: string) => Error) | undefined;
  /** Keeps the value, and all values inside it, out of the error. */
  redact?: boolean | undefined;
}

export interface AssertOptions<Optional> extends ErrorOptions {
  /** `null` and `undefined` pass, and stay in the narrowed type. */
  isOptional?: Optional | undefined;
}

/** Any value. The literals make the compiler keep `"auto"` or `0` from widening. */
type Substitute<T> = T | "" | 0 | 0n | boolean | {} | null | undefined;

/** Options of every `ensure`, `parse` and schema. */
export interface EnsureOptions<T = unknown> extends ErrorOptions {
  /** Returned as is for `null` or `undefined`. Wins over `isOptional`. */
  default?: Substitute<T>;
  /** Like `default`, but called for each use. */
  makeDefault?: (() => Substitute<T>) | undefined;
  /** Stands in for a missing value, and is then checked as input. */
  defaultInput?: unknown;
  /** `null` or `undefined` gives `null`. */
  isOptional?: boolean | undefined;
  /** Returned instead of throwing, for any value that would throw. */
  fallback?: Substitute<T>;
  /** No coercion: the value must pass `is`. Reaches nested values, whose own setting wins. */
  strict?: boolean | undefined;
  /** What the value is for, as `toJsonSchema` writes it. */
  description?: string | undefined;
  /** Keywords that `toJsonSchema` lays over its own. With a `type`, they stand in for what JSON cannot hold. */
  jsonSchema?: Readonly<Record<string, unknown>> | undefined;
}

export interface RangeOptions<Bound> {
  /** The least value that is taken. */
  min?: Bound | undefined;
  /** The greatest value that is taken. */
  max?: Bound | undefined;
  /** Only greater values are taken. */
  above?: Bound | undefined;
  /** Only lesser values are taken. */
  below?: Bound | undefined;
}

export interface NumberOptions extends RangeOptions<number> {
  /** Compared as decimals, so 0.3 is a multiple of 0.1. */
  multipleOf?: number | undefined;
}

export interface IntegerOptions extends NumberOptions {
  /** Also takes `Infinity`, which meets `max` as any number does. */
  allowInfinity?: boolean | undefined;
}

export type BigIntOptions = RangeOptions<bigint | number>;

export type DateOptions = RangeOptions<Date | number>;

export interface EmptyOptions {
  /** Refuses a value with nothing in it. */
  denyEmpty?: boolean | undefined;
}

export interface LengthOptions extends EmptyOptions {
  /** The fewest items, or UTF-16 units of a string, that are taken. */
  minLength?: number | undefined;
  /** The most items, or UTF-16 units of a string, that are taken. */
  maxLength?: number | undefined;
}

export interface StringOptions extends LengthOptions {
  /** What the text must match. */
  pattern?: RegExp | undefined;
  /** A guard that the text must pass: one of `format/`, such as `isEmail`, or your own. */
  format?: ((text: string) => boolean) | undefined;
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

export interface RecordOptions extends EmptyOptions {
  /** A schema for the keys. What it gives is the key in the result. */
  ensureKey?: AnyEnsure<string | number> | undefined;
}

export interface UnionOptions {
  /** Uses the first member that takes the value, converted or not. */
  ordered?: boolean | undefined;
}

/** The third argument of `refine`. */
export interface RuleOptions {
  /** The message. Every `%v` is the value, every `%n` the name. */
  message?: string | undefined;
  /** The keys of the field that the issue is put on. */
  path?: readonly (string | number)[] | string | undefined;
  /** On a shape: the rule gets just these fields, and runs once they are good, also where others fail. */
  needs?: readonly string[] | undefined;
}

export interface LocaleOptions {
  /** A BCP 47 tag that settles separators, month names and day order. */
  locale?: string | undefined;
}

/** On a schema, these reach the parsers inside it. */
export interface PlaceOptions extends LocaleOptions {
  /** The zone of text that has no offset: an IANA name, or `"local"`. UTC by default. */
  timeZone?: string | undefined;
}

export interface NumberTextOptions extends LocaleOptions {
  /** Text that may stand before or after the number, such as `"$"` or `"kg"`. It scales nothing. */
  unit?: string | undefined;
}

export interface DurationOptions extends RangeOptions<number>, LocaleOptions {
  /** The unit of a number that has none, such as `"s"`. */
  unit?: string | undefined;
}

export interface ByteSizeOptions extends RangeOptions<number>, LocaleOptions {
  /** The unit of a number that has none, such as `"MB"`. Bytes by default. */
  unit?: string | undefined;
  /** Counts kB, MB and the others by 1,024. Set either way, it settles a lone m, g or t. */
  binary?: boolean | undefined;
}

export interface BooleanTextOptions {
  /** Replaces the words for `true`. Letter case does not matter. */
  trueWords?: readonly string[] | undefined;
  /** Replaces the words for `false`. Letter case does not matter. */
  falseWords?: readonly string[] | undefined;
}

export interface DateTextOptions extends PlaceOptions {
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
  /** Checks the URL, and gives the trimmed text. A driver's several hosts, socket or relative file pass too. */
  keepText?: boolean | undefined;
}

export interface ArrayTextOptions extends PlaceOptions {
  /** What text is split on. `","` by default. With `false`, text is one item. */
  separator?: string | false | undefined;
  /** Drops the items that are blank text. */
  dropBlank?: boolean | undefined;
}
