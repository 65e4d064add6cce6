/**
 * Converts a value with its `toString` or else with `String`, and returns `null` if both throw. It
 * exists only for programs written for the package `type`.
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
