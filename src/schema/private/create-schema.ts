import type { Attempt, Node, Type } from "../../lib/engine/node.js";
import { toGuard } from "../../lib/engine/users-code.js";
import { createEnsure } from "../../lib/factory/create-ensure.js";
import { reportPaths } from "../../lib/issues/report-paths.js";
import { maskSecrets } from "../../lib/issues/secrets.js";
import { bind, settle } from "../../lib/options/settle.js";
import { hasOutputType } from "./exact.js";
import type { Layout } from "./shape/read-fields.js";

/** What a builder adds to a type, for `compile`, `toJsonSchema` and the other builders to read. */
export interface SchemaType extends Type {
  /** The same type around other children. */
  readonly rebuild?: (replace: (child: Node) => Node) => SchemaType;
  /** A shape's keys, one for each child, and its fields as they were given. */
  readonly keys?: readonly string[];
  readonly layout?: Layout;
  readonly fields?: object;
  /** Set by `looseKeys`. */
  readonly loose?: true;
  /** The same type for other members, of `oneOf` and `parseOneOf`. */
  readonly withValues?: (values: ReadonlySet<unknown>) => SchemaType;
  /** What a wrapper does once a child has failed, where that is not `failAs`. */
  readonly recover?: Attempt;
  /** The user's function: a guard, a rule or a transform. */
  readonly action?: (value: never) => unknown;
}

function members(node: Node): object {
  const { fields } = node.type as SchemaType;
  return { is: toGuard((value) => hasOutputType(node, value)), ...(fields && { fields }) };
}

/** Gives a builder's type what all schemas have. `match` passes a leaf, which keeps its wording. */
export function completed(type: SchemaType): SchemaType {
  return { ...(type.children && { mask: maskSecrets }), report: reportPaths, ...type, members };
}

/** Returns `never` so that each builder declares the exact public type. */
export function createSchema(type: SchemaType, options?: unknown): never {
  const node = settle(completed(type));
  // An index is not options: a builder can be passed to `map`.
  return createEnsure(options == null || typeof options === "number" ? node : bind(node, options));
}
