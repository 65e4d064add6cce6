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
  /** The JSON Schema dialect. The default is `"draft-2020-12"`. */
  target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** Whether to describe what a caller may send (the default), or what the schema returns. */
  io?: "input" | "output" | undefined;
  /**
   * What to do with a type that JSON cannot represent: throw (the default), or allow any value
   * there.
   */
  unrepresentable?: "throw" | "any" | undefined;
  /**
   * With `"tools"`, writes only keywords that the strict tool modes of OpenAI, Anthropic and Gemini
   * all accept. It describes the input.
   */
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
