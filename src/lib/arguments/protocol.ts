/*
 * How an ensure function is known. A function of the CommonJS build may be handed to one of the ESM
 * build, so nothing here rests on the identity of a class or a symbol.
 */

export const enum Protocol {
  /** Raised with each change to the layout of a leaf, a node, a type, a scope or a failure. */
  Version = 4,
}

/** An ensure function at run time. */
export type EnsureFunction = (value: unknown, options?: unknown) => unknown;

/** Whether a value is an ensure function, of any version. The first release had another key. */
export function isEnsure(value: unknown): value is EnsureFunction {
  return typeof value === "function" && ("~ensurekit.node" in value || "~ensurekit" in value);
}
