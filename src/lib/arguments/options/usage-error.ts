/** Throws an error for the programmer. It has no `issues`, and `fallback` does not catch it. */
export function usageError(subject: string, rule: string): never {
  throw new TypeError(`${subject} must be ${rule}`);
}
