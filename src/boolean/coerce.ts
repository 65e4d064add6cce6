/**
 * Converts `"true"`, `"false"`, `1`, `0`, `"1"`, `"0"` or a boxed boolean to a boolean, or returns
 * `null`. It never uses truthiness.
 *
 * @example
 * coerceBoolean("false"); // false
 * coerceBoolean("yes"); // null
 */
export function coerceBoolean(value: unknown): boolean | null {
  if (typeof value === "boolean") return value;
  if (value === "true" || value === "1" || value === 1) return true;
  if (value === "false" || value === "0" || value === 0) return false;
  try {
    // `valueOf` throws for any other object, which is slow, so those that cannot be boxed are left out.
    const mayBeBoxed =
      typeof value === "object" &&
      value &&
      (Symbol.toStringTag in value || {}.toString.call(value) === "[object Boolean]");
    return mayBeBoxed ? Boolean.prototype.valueOf.call(value) : null;
  } catch {
    return null;
  }
}

export default coerceBoolean;
