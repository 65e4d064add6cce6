import { attachDef } from "../../lib/arguments/guard-def.js";
import type { Reason } from "../../lib/arguments/reasons.js";
import { STRING } from "../../lib/arguments/leaves/string.js";
import type { PartialGuard } from "../../lib/types/guard.js";

/** A guard for strings of a format. Its name is the one that messages and JSON Schema use. */
export function createFormat(name: string, test: (text: string) => boolean): PartialGuard<string> {
  // It has no name, since a message of `match` would show it.
  const guard = Object.defineProperty(
    (value: unknown): boolean => typeof value === "string" && test(value),
    "~format",
    { value: name },
  );
  const label = `a valid ${name}`;
  const reason: Reason = { code: "pattern", rule: "format", bound: name, expected: label };
  // To `assert`, it is the string type with this `format`.
  return attachDef<string>(guard, {
    ...STRING,
    label,
    constrain: (text) => (text === null || test(text) ? undefined : reason),
  });
}
