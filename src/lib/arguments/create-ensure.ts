import type { Issue } from "../types/issue.js";
import type { Report } from "./describe.js";
import { createError } from "./error.js";
import type { BaseNode } from "./leaf.js";
import type { EnsureFunction, Protocol } from "./protocol.js";
import { bindOptions } from "./options/merge.js";
import type { Options } from "./options/read.js";

/** Called for a rejected value. `options` are the call's options merged with the bound ones. */
export type OnReject = (report: Report, options: Options) => unknown;

/** Returns the result for a value. For a bad value, it returns what `onReject` returns. */
export type Validate = (value: unknown, callOptions: unknown, onReject: OnReject) => unknown;

/**
 * Makes a public function that answers common calls by itself, and passes the rest to `general`.
 */
export type Shortcut = (general: EnsureFunction) => EnsureFunction;

/** Standard Schema, version 1. Its `libraryOptions` are the options of the call. */
function standardOf(validate: Validate): object {
  const standardValidate = (value: unknown, options?: { libraryOptions?: unknown }): object => {
    let issues: Issue[] | undefined;
    const result = validate(value, options?.libraryOptions, (report) => (issues = report.issues));
    return issues ? { issues } : { value: result };
  };
  return { version: 1, vendor: "ensurekit", validate: standardValidate };
}

/**
 * Makes every ensure function, parse function and schema. `rebind` makes the same function with
 * other options bound.
 *
 * The return type is `never` so that each caller can declare the exact public type. See
 * `types/ensure.ts`.
 */
export function createEnsure(
  node: BaseNode & { readonly version: Protocol.Version },
  validate: Validate,
  rebind: (bound: Options) => never,
  shortcut?: Shortcut,
): never {
  // The error is created after `validate` has returned. Most of an error's cost is the stack trace,
  // and the stack is shorter here.
  let rejection: Parameters<OnReject> | undefined;
  const hold: OnReject = (...details) => (rejection = details);
  const ensure: EnsureFunction = (value, callOptions) => {
    const result = validate(value, callOptions, hold);
    if (!rejection) return result;
    const [report, options] = rejection;
    rejection = undefined;
    throw createError(report, options, exported);
  };
  const exported = shortcut?.(ensure) ?? ensure;
  // The node is not enumerable, so that logging the function does not print it.
  Object.defineProperty(exported, "~ensurekit.node", { value: node });
  return Object.assign(exported, {
    with: (options: unknown): never => rebind(bindOptions(node.options, options)),
    "~standard": standardOf(validate),
  }) as never;
}
