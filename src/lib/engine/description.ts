/* What builders add to a type and settle, for `compile`, `toJsonSchema` and one another to read. */
import type { Attempt, Node, Type } from "./node.js";
import type { Part } from "./part.js";

/** A shape's keys, and the place of each. */
export interface Layout {
  readonly keys: readonly string[];
  readonly places: ReadonlyMap<string, number>;
}

export interface SchemaType extends Type {
  /** The same type around other children. */
  readonly rebuild?: (replace: (child: Node) => Node) => SchemaType;
  /** A shape's keys, one for each child, and its fields as they were given. */
  readonly keys?: readonly string[];
  readonly layout?: Layout;
  readonly fields?: object;
  readonly withFields?: (fields: object, children: readonly Node[]) => SchemaType;
  /** Set by `looseKeys`. */
  readonly loose?: true;
  /** The same type for other members, of `oneOf` and `parseOneOf`. */
  readonly withValues?: (values: ReadonlySet<unknown>) => SchemaType;
  /** What a wrapper does once a child has failed, where that is not `failAs`. */
  readonly recover?: Attempt;
  /** The user's function: a guard, a rule or a transform. */
  readonly action?: (value: never) => unknown;
}

export interface ShapeSettings {
  readonly partial: boolean;
  /** `undefined` for "strip". */
  readonly unknownKeys: "deny" | "keep" | undefined;
}

/** The length constraints of an array or a tuple, as bounds. */
export interface Lengths {
  readonly low: number;
  readonly high: number;
}

export interface RecordSettings {
  readonly denyEmpty: boolean;
  /** For `ensureKey`. */
  readonly key: Part | undefined;
}

export interface UnionSettings {
  readonly ordered: boolean;
}
