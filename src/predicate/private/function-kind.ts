/**
 * `"AsyncFunction"`, `"GeneratorFunction"`, `"AsyncGeneratorFunction"`, or `""` for anything else.
 */
export function functionKind(value: unknown): string {
  if (typeof value !== "function") return "";
  try {
    const tag: unknown = Object.getOwnPropertyDescriptor(
      Object.getPrototypeOf(value),
      Symbol.toStringTag,
    )?.value;
    // A bound function inherits as its target does, but is an ordinary one.
    const bound = /^function[^{]*\{\s*\[native code\]\s*\}$/.test(
      Function.prototype.toString.call(value),
    );
    return typeof tag === "string" && tag.endsWith("Function") && !bound ? tag : "";
  } catch {
    return "";
  }
}
