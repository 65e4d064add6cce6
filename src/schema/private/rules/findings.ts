/* What a rule has found, and how that becomes failures. */
import type { Key } from "../../../lib/arguments/describe.js";
import { NO_OPTIONS } from "../../../lib/arguments/options/read.js";
import { usageError } from "../../../lib/arguments/options/usage-error.js";
import type { Reason } from "../../../lib/arguments/reasons.js";
import { callUser } from "../../../lib/arguments/user-code.js";
import { type NestedFailures, addFailure } from "../../../lib/engine/failure.js";
import type { Node } from "../../../lib/engine/node.js";
import { OptionFlag } from "../../../lib/engine/option-flags.js";
import type { PlainObject } from "../../../lib/types/values.js";

/** One issue that a rule has found, at a path below the value. */
export interface Finding {
  readonly message: string | undefined;
  readonly path: readonly Key[];
  readonly thrown: Reason["thrown"];
}

/** Makes a finding from what the user has passed. Throws a usage error for a bad message or path. */
export function findingOf(message: unknown, keys: unknown): Finding {
  const path: unknown[] = [keys ?? []].flat();
  if (message != null && typeof message !== "string") usageError("message", "a string");
  if (!path.every((key) => typeof key === "string" || typeof key === "number"))
    usageError("path", "an array of keys");
  return { message: message ?? undefined, path, thrown: undefined };
}

function valueAt(root: unknown, path: readonly Key[]): unknown {
  const readPath = (): unknown => path.reduce((holder, key) => (holder as PlainObject)[key], root);
  return callUser(readPath, root, () => undefined);
}

/** Adds a failure for each of one or more findings. `result` is the value that their paths start at. */
export function addFindings(
  nested: NestedFailures | undefined,
  node: Node,
  result: unknown,
  findings: readonly Finding[],
): NestedFailures {
  for (const { message, path, thrown } of findings) {
    nested = addFailure(nested, path, {
      node: {
        ...node,
        options: message ? { errorMessage: message } : NO_OPTIONS,
        flags: OptionFlag.OnFailure,
      },
      value: valueAt(result, path),
      reason: { code: "custom", expected: "valid", thrown },
      nested: undefined,
    });
  }
  return nested!;
}
