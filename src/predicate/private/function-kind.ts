import { isNative } from "../../lib/brands/native.js";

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
    return typeof tag === "string" && tag.endsWith("Function") && !isNative(value) ? tag : "";
  } catch {
    return "";
  }
}
