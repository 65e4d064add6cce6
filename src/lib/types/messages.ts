/** What a value can fail: a kind of fault, or the constraint of that name. */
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

/** What a function in `messages` gets. */
export interface MessageDetails {
  rule: RuleName;
  /** The value of the constraint. For `format`, the format's name. */
  bound: unknown;
  /** The type's id, such as `"natural-number"`. */
  type: string;
  name: string | undefined;
  path: (string | number)[];
  /** Absent where it is redacted, and for `unknownKey`, whose key ends the path. */
  value?: unknown;
}

/** Text with `%v`, `%n` and `%b`, or a function that gives text, or `undefined` for the default. */
export type Message = string | ((details: MessageDetails) => string | undefined);

/** A message for each rule. */
export type Messages = { readonly [Rule in RuleName]?: Message | undefined };
