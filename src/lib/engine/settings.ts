/* The settings of the builders, which `compile` and `toJsonSchema` read too. */
import type { PreparedNode } from "./prepared.js";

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
  readonly key: PreparedNode | undefined;
}

export interface UnionSettings {
  readonly ordered: boolean;
}
