/* How an async schema is recognized. The engine itself never runs one. */
import { usageError } from "../arguments/options/usage-error.js";
import { Protocol } from "../arguments/protocol.js";
import { hasOwn } from "../values/properties.js";
import type { Node } from "./node.js";

/** What an async schema carries under `"~async"`. */
export interface AsyncInfo {
  readonly version: Protocol.Version;
  /** The schema without its async rules, which is only to be described, and never to be run. */
  readonly described: Node;
  /** Makes the same schema with more properties on its `~standard`. */
  readonly withStandard: (extra: (schema: Function) => object) => unknown;
}

/** Whether a value is an async schema from any release. */
export function isAsyncSchema(
  value: unknown,
): value is Function & { readonly "~async": AsyncInfo } {
  return typeof value === "function" && hasOwn(value, "~async");
}

/** What an async schema carries, or `undefined` for any other value. */
export function asyncInfoOf(value: unknown): AsyncInfo | undefined {
  if (!isAsyncSchema(value)) return;
  return value["~async"].version === Protocol.Version
    ? value["~async"]
    : usageError(
        "An async schema",
        "from the same release of ensurekit as the function that gets it",
      );
}
