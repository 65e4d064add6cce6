import type { Test } from "../types/guard.js";
import type { LeafDef } from "./leaf.js";

/**
 * Attaches a def to a guard, for `assert` and `ensure` to read.
 *
 * The key is a string so that the CommonJS and ESM builds can read each other's defs. Other
 * releases read it too, with no check of the version, so the properties of `LeafDef` and `Reason`
 * keep their names.
 */
export function attachDef<T>(
  guard: Test,
  leaf: Omit<LeafDef<T>, "is"> & Partial<LeafDef<T>>,
): never {
  return Object.defineProperty(guard, "~leaf", { value: { is: guard, ...leaf } }) as never;
}

/** The def of one of our guards. A user's guard has none. */
export function defOf(guard: Function): LeafDef | undefined {
  return (guard as { "~leaf"?: LeafDef })["~leaf"];
}

/** What one of our guards accepts, as a message says it: "a valid email". */
export function labelOf(guard: Function): string | undefined {
  const leaf = defOf(guard);
  return leaf?.label ?? leaf?.name;
}

/** Whether a guard is the user's, or calls a guard of the user's. */
export function callsUser(guard: Function): boolean {
  const leaf = defOf(guard);
  return !leaf || !!leaf.callsUser;
}
