/*
 * How an ensure function is known. A function of the CommonJS build may be handed to one of the ESM
 * build, so nothing here rests on the identity of a class or a symbol.
 */
import type { Subject, TypeInfo } from "./leaf.js";

export const enum Protocol {
  /** Raised with each change to the layout of a leaf, a node, a type, a scope or a failure. */
  Version = 4,
}

/** What an ensure function carries, as `~ensurekit.node`. Its options are those that are bound. */
export interface Mark<Type extends TypeInfo = TypeInfo> extends Subject<Type> {
  readonly version: Protocol.Version;
}

/** An ensure function at run time. */
export type Entry = (value: unknown, options?: unknown) => unknown;

/** Whether a value is an ensure function, of any version. The first release had another key. */
export function isEnsure(value: unknown): value is Entry {
  return typeof value === "function" && ("~ensurekit.node" in value || "~ensurekit" in value);
}
