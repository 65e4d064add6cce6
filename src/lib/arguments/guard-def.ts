import type { Test } from "../types/guard.js";
import type { LeafDef } from "./leaf.js";

/**
 * Gives a guard the description of its type, from which `assert` and `ensure` take their words. The
 * key is text, so that the CommonJS and ESM builds find each other's.
 */
export function attachDef<T>(
  guard: Test,
  leaf: Omit<LeafDef<T>, "is"> & Partial<LeafDef<T>>,
): never {
  return Object.defineProperty(guard, "~leaf", { value: { is: guard, ...leaf } }) as never;
}

/** The description that a guard of ours has. */
export function defOf(guard: Function): LeafDef | undefined {
  return (guard as { "~leaf"?: LeafDef })["~leaf"];
}

/** What passes a guard of ours, as in a message. */
export function labelOf(guard: Function): string | undefined {
  const leaf = defOf(guard);
  return leaf?.label ?? leaf?.name;
}

/** Whether a guard is the user's, or calls one that is. */
export function callsUser(guard: Function): boolean {
  const leaf = defOf(guard);
  return !leaf || !!leaf.callsUser;
}
