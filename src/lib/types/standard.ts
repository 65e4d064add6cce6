import type { Issue } from "./issue.js";

/** Standard Schema, version 1. */
export interface StandardProps<T, In = unknown> {
  readonly version: 1;
  readonly vendor: string;
  /** `libraryOptions` are the options of the call. */
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: In; readonly output: T } | undefined;
}

export interface JsonSchemaOptions {
  /** The dialect. `"draft-2020-12"` by default. */
  target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** Whether to describe what a caller may send, the default, or what the schema gives. */
  io?: "input" | "output" | undefined;
  /** With `"any"`, what JSON cannot hold admits any value, instead of throwing. */
  unrepresentable?: "throw" | "any" | undefined;
  /** With `"tools"`, only what the strict modes for a model's tools all take. It is for input. */
  subset?: "tools" | undefined;
}

type Convert = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** Standard JSON Schema, version 1. */
export interface WithJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
}
