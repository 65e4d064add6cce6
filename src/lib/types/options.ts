import type { Messages } from "./messages.js";
import type { SchemaArgument } from "./remedies.js";

/** Options that shape the error thrown for a bad value. */
export interface ErrorOptions {
  /** The value's name in the message: `Expected a string for path, received null`. */
  name?: string | undefined;
  /** Replaces the message. `%v` stands for the value, and `%n` for its name. */
  errorMessage?: string | undefined;
  /**
   * A message for each rule. It applies to nested values too. `%b` stands for the constraint's
   * bound.
   */
  messages?: Messages | undefined;
  /** The value for `error.code`. */
  errorCode?: string | number | undefined;
  /** The class to throw instead of `TypeError`. */
  Error?: (new (message: string) => Error) | undefined;
  /**
   * Hides the value, and everything inside it, in the error. Without this, messages quote the
   * input, so set it for passwords and tokens.
   */
  redact?: boolean | undefined;
}

export interface AssertOptions<Optional> extends ErrorOptions {
  /**
   * Accepts both `null` and `undefined`, and keeps them in the narrowed type. To accept only
   * `undefined`, write `if (x !== undefined) assert(…)`.
   */
  isOptional?: Optional | undefined;
}

/** Any value. The literals make the compiler keep `"auto"` or `0` from widening. */
type Substitute<T> = T | "" | 0 | 0n | boolean | {} | null | undefined;

/** The options that every ensure function, parse function and schema accepts. */
export interface EnsureOptions<T = unknown> extends ErrorOptions {
  /**
   * The result for `null` or `undefined`. It is not checked or parsed, and it overrides
   * `isOptional`.
   */
  default?: Substitute<T>;
  /** Like `default`, but called each time that a default is needed. */
  makeDefault?: (() => Substitute<T>) | undefined;
  /** The input to use in place of a missing value. Unlike `default`, it is checked and parsed. */
  defaultInput?: unknown;
  /** Returns `null` for a missing value. Both `null` and `undefined` count as missing. */
  isOptional?: boolean | undefined;
  /** The result for any bad value, in place of an error. */
  fallback?: Substitute<T>;
  /**
   * Turns off conversion, so the value must already pass `is`. It applies to nested values too,
   * unless they set their own.
   */
  strict?: boolean | undefined;
  /** The `description` that `toJsonSchema` writes. */
  description?: string | undefined;
  /**
   * Keywords that `toJsonSchema` adds to its own. If they include `type`, they can describe a value
   * that JSON cannot represent.
   */
  jsonSchema?: Readonly<Record<string, unknown>> | undefined;
}

export interface RangeOptions<Bound> {
  /** The lowest accepted value. */
  min?: Bound | undefined;
  /** The highest accepted value. */
  max?: Bound | undefined;
  /** The value must be greater than this. */
  above?: Bound | undefined;
  /** The value must be less than this. */
  below?: Bound | undefined;
}

export interface NumberOptions extends RangeOptions<number> {
  /**
   * The value must be a multiple of this. They are compared as decimals, so 0.3 is a multiple of
   * 0.1.
   */
  multipleOf?: number | undefined;
}

export interface IntegerOptions extends NumberOptions {
  /**
   * Also accepts `Infinity`. It does not lift `max`, so `Infinity` is still rejected if `max` is
   * set.
   */
  allowInfinity?: boolean | undefined;
}

export type BigIntOptions = RangeOptions<bigint | number>;

export type DateOptions = RangeOptions<Date | number>;

export interface EmptyOptions {
  /** Rejects an empty value. */
  denyEmpty?: boolean | undefined;
}

export interface LengthOptions extends EmptyOptions {
  /** The minimum number of items, or of UTF-16 units in a string. */
  minLength?: number | undefined;
  /** The maximum number of items, or of UTF-16 units in a string. */
  maxLength?: number | undefined;
}

export interface StringOptions extends LengthOptions {
  /** A regular expression that the text must match. */
  pattern?: RegExp | undefined;
  /** A guard that the text must pass, such as `isEmail` or your own. Any truthy result passes. */
  format?: ((text: string) => boolean) | undefined;
  /** Rejects text that is empty or only white space. */
  denyBlank?: boolean | undefined;
}

export interface SequenceOptions extends LengthOptions {
  /** Also accepts a string, as a sequence of characters. */
  allowString?: boolean | undefined;
}

export interface ItemOptions {
  /**
   * Called for each item. It returns the item's new value, or throws. The result is a new array.
   */
  ensureItem?: ((item: unknown) => unknown) | undefined;
}

export interface PropertyOptions {
  /** The only own enumerable string keys that the object may have. */
  allowedKeys?: readonly string[] | undefined;
  /**
   * Called for each property's value. It returns the new value, or throws. The result is a new
   * object.
   */
  ensurePropertyValue?: ((value: unknown) => unknown) | undefined;
}

export interface ShapeOptions {
  /**
   * What to do with keys that are not fields: drop them (the default), reject them, or copy them.
   * It does not apply to nested shapes.
   */
  unknownKeys?: "strip" | "deny" | "keep" | undefined;
  /**
   * Skips each field whose value is `undefined`, and does not apply its default. An explicit `null`
   * is validated like any missing value, so the field's default applies.
   */
  partial?: boolean | undefined;
}

export interface RecordOptions extends EmptyOptions {
  /** A schema for the keys. Its result is the key in the new object. */
  ensureKey?: SchemaArgument<string | number> | undefined;
}

export interface UnionOptions {
  /** Uses the first member that accepts the value, even if that member has to convert it. */
  ordered?: boolean | undefined;
}

/** The third argument of `refine`. */
export interface RuleOptions {
  /** The message. `%v` stands for the value, and `%n` for its name. */
  message?: string | undefined;
  /** The path of the field that the issue is reported on. */
  path?: readonly (string | number)[] | string | undefined;
  /**
   * For a shape, the fields that the rule reads. The rule gets only these, and runs as soon as they
   * are valid, even if other fields are not.
   */
  needs?: readonly string[] | undefined;
}

export interface LocaleOptions {
  /**
   * A BCP 47 tag, such as `"de"`. It decides the separators in numbers, the month names, and the
   * order of day and month.
   */
  locale?: string | undefined;
}

/** On a schema, these options apply to the parsers inside it. */
export interface PlaceOptions extends LocaleOptions {
  /** The time zone for text with no offset: an IANA name, or `"local"`. The default is UTC. */
  timeZone?: string | undefined;
}

export interface NumberTextOptions extends LocaleOptions {
  /**
   * Text that may come before or after the number, such as `"$"` or `"kg"`. It does not scale the
   * number.
   */
  unit?: string | undefined;
}

export interface DurationOptions extends RangeOptions<number>, LocaleOptions {
  /** The unit for a bare number, such as `"s"`. */
  unit?: string | undefined;
}

export interface ByteSizeOptions extends RangeOptions<number>, LocaleOptions {
  /** The unit for a bare number, such as `"MB"`. The default is bytes. */
  unit?: string | undefined;
  /**
   * Counts kB, MB and the others in steps of 1,024. A lone `m`, `g` or `t` is accepted only if this
   * is set, to `true` or `false`.
   */
  binary?: boolean | undefined;
}

export interface BooleanTextOptions {
  /** Replaces the words for `true`. Letter case does not matter. */
  trueWords?: readonly string[] | undefined;
  /** Replaces the words for `false`. Letter case does not matter. */
  falseWords?: readonly string[] | undefined;
}

export interface DateTextOptions extends PlaceOptions {
  /** Which instant to use for a local time that the time zone skips or repeats. */
  disambiguation?: "earlier" | "later" | undefined;
  /** The first year of the century that two-digit years fall in. With 1950, 49 means 2049. */
  twoDigitYearsFrom?: number | undefined;
  /** Reads a number, or text that is only a number, as seconds or milliseconds since 1970. */
  epochUnit?: "seconds" | "milliseconds" | undefined;
}

export interface UrlTextOptions {
  /** The accepted protocols. The default is `["http:", "https:"]`. */
  protocols?: readonly string[] | undefined;
  /**
   * Returns the trimmed text, and not a `URL`. It also accepts database addresses with several
   * hosts, a socket or a relative file.
   */
  keepText?: boolean | undefined;
}

export interface ArrayTextOptions extends PlaceOptions {
  /** The text to split on. The default is `","`. With `false`, text is a single item. */
  separator?: string | false | undefined;
  /** Drops the items that are blank text. */
  dropBlank?: boolean | undefined;
}
