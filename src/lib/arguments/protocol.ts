/*
 * How an ensure function is recognized. A function from the CommonJS build may be passed to one
 * from the ESM build, so nothing here depends on the identity of a class or a symbol.
 */

export const enum Protocol {
  /**
   * Raise this when the properties of a def, a node, a scope or a failure change. A function with
   * another number is only ever called, as a user's function is.
   */
  Version = 5,
}

/** Any ensure function, parse function or schema, without its exact type. */
export type EnsureFunction = (value: unknown, options?: unknown) => unknown;

/** Whether a value is an ensure function from any release. The first release used `~ensurekit`. */
export function isEnsure(value: unknown): value is EnsureFunction {
  return typeof value === "function" && ("~ensurekit.node" in value || "~ensurekit" in value);
}
