/** Throws for a mistake of the programmer's. The error has no `issues`, and no fallback hides it. */
export function usageError(subject: string, rule: string): never {
  throw new TypeError(`${subject} must be ${rule}`);
}
