/** Why a value was refused. */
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

/** One thing wrong with a value. `path` holds the keys that lead to it from the checked value. */
export interface Issue {
  code: IssueCode;
  path: (string | number)[];
  message: string;
}

/** What is thrown for a bad value: a `TypeError`, unless the `Error` option names another class. */
export interface EnsureError extends Error {
  issues: Issue[];
  code?: string | number;
}
