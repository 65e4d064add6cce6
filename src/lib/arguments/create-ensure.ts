import type { Issue } from "../types/issue.js";
import type { Report } from "./describe.js";
import { createError } from "./error.js";
import type { BaseNode } from "./leaf.js";
import type { EnsureFunction, Protocol } from "./protocol.js";
import { bindOptions } from "./options/merge.js";
import type { Options } from "./options/read.js";

/** Ends a call that has a bad value. `options` are those of the call, over the bound ones. */
export type OnReject = (report: Report, options: Options) => unknown;

/** Gives the result for a value, or what `onReject` gives. `given` is the call's second argument. */
export type Validate = (value: unknown, callOptions: unknown, onReject: OnReject) => unknown;

/** Makes a public function that answers some calls by itself, and passes the others to `general`. */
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
 * The one factory of ensure functions, parse functions and schemas. `rebind` makes the same function
 * with other options bound. It returns `never` so that each caller declares the exact public type:
 * see `types/ensure.ts`.
 */
export function createEnsure(
  node: BaseNode & { readonly version: Protocol.Version },
  validate: Validate,
  rebind: (bound: Options) => never,
  shortcut?: Shortcut,
): never {
  // The error is made after `validate` has returned. Most of its cost is the walk of the stack, which is short here.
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
  // Not enumerable, so that a log does not go into it.
  Object.defineProperty(exported, "~ensurekit.node", { value: node });
  return Object.assign(exported, {
    with: (options: unknown): never => rebind(bindOptions(node.options, options)),
    "~standard": standardOf(validate),
  }) as never;
}
