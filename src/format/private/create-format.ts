import { describeGuard } from "../../lib/arguments/describe-guard.js";
import type { Fault } from "../../lib/arguments/faults.js";
import { STRING } from "../../lib/arguments/leaves/string.js";
import type { PartialGuard } from "../../lib/types/guard.js";

/** A guard for strings of a format. Its name is the one that messages and JSON Schema use. */
export function createFormat(name: string, test: (text: string) => boolean): PartialGuard<string> {
  const guard = (value: unknown): boolean => typeof value === "string" && test(value);
  const label = `a valid ${name}`;
  const fault: Fault = { code: "pattern", rule: "format", bound: name, expected: label };
  // To `assert`, it is the string type with this `format`.
  return describeGuard<string>(Object.defineProperty(guard, "~format", { value: name }), {
    ...STRING,
    label,
    constrain: (text) => (text === null || test(text) ? undefined : fault),
  });
}
