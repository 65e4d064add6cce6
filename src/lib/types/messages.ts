/** A key of `messages`: a general problem such as `"missing"`, or the name of a constraint. */
export type RuleName =
  | "missing"
  | "type"
  | "ambiguous"
  | "limit"
  | "custom"
  | "unknownKey"
  | "min"
  | "max"
  | "above"
  | "below"
  | "multipleOf"
  | "minLength"
  | "maxLength"
  | "denyEmpty"
  | "denyBlank"
  | "pattern"
  | "format";

/** The argument that a function in `messages` receives. */
export interface MessageDetails {
  rule: RuleName;
  /** The value of the constraint. For `format`, it is the format's name. */
  bound: unknown;
  /** The type's id, such as `"natural-number"`. */
  type: string;
  name: string | undefined;
  path: (string | number)[];
  /**
   * The rejected value. It is absent if it is redacted, and for `unknownKey`, where the key is the
   * end of `path`.
   */
  value?: unknown;
}

/**
 * A template with `%v`, `%n` and `%b`, or a function that returns the text. If the function returns
 * `undefined`, the default message is used.
 */
export type Message = string | ((details: MessageDetails) => string | undefined);

/** The type of the `messages` option: a message for each rule. */
export type Messages = { readonly [Rule in RuleName]?: Message | undefined };
