import type { PartialGuard } from "../../lib/types/guard.js";

/** A guard for strings of a format. Its name is the one that messages and JSON Schema use. */
export function createFormat(name: string, test: (text: string) => boolean): PartialGuard<string> {
  const guard = (value: unknown): boolean => typeof value === "string" && test(value);
  return Object.defineProperty(guard, "~format", { value: name }) as PartialGuard<string>;
}
