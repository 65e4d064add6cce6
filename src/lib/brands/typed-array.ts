import { getterOf, standsInFor } from "./slot.js";

/** Gives the name of a typed array's built-in class, and `undefined` for anything else. */
const builtInName = /* @__PURE__ */ getterOf(
  /* @__PURE__ */ Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
);

/** Whether the value is a typed array of the built-in class with that name, or else of any class. */
export function isTypedArrayOf(value: unknown, className?: string): boolean {
  const array = value as Uint8Array | undefined;
  try {
    if (typeof array?.subarray !== "function" || typeof array.length !== "number") return false;
    const name: string | undefined = builtInName.call(array);
    if (name === undefined) return standsInFor(array, className ?? "TypedArray", "subarray");
    return !className || name === className;
  } catch {
    return false;
  }
}
