/** The category of an issue, such as `"missing"` or `"range"`. */
export type IssueCode =
  | "missing"
  | "type"
  | "range"
  | "length"
  | "pattern"
  | "unknown-key"
  | "ambiguous"
  | "limit"
  | "custom";

/** One problem with a value: its code, its path and its message. */
export interface Issue {
  code: IssueCode;
  /** The keys that lead from the checked value to the bad one. It is empty for the value itself. */
  path: (string | number)[];
  /** It quotes the input, unless you set `redact` or your own `messages`. */
  message: string;
  /**
   * What your function has thrown, or the `SyntaxError` of `parseJson`. It is not enumerable,
   * because it may quote a secret.
   */
  cause?: unknown;
}

/**
 * The error thrown for a bad value, with its `issues`. It is a `TypeError`, unless the `Error`
 * option names another class.
 */
export interface EnsureError extends Error {
  issues: Issue[];
  /** The `errorCode` option, if it was set. */
  code?: string | number;
}
