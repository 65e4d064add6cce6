/**
 * For programs written for `type` only. What the value's `toString` gives, or else `String`, or
 * `null` where both throw.
 */
export function safeToString(value: unknown): unknown {
  for (const convert of [
    (): unknown => (value as string).toString(),
    (): unknown => String(value),
  ]) {
    try {
      return convert();
    } catch {
      // The next way may work.
    }
  }
  return null;
}

export default safeToString;
