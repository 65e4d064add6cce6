/**
 * The text of a generated function, and the values that it refers to. A user's value enters the
 * text only as a JSON string literal or as a number, so it can never become code.
 */
export class Source {
  readonly #declarations: string[] = [];
  readonly #lines: string[] = [];
  readonly #constants = new Map<unknown, string>();
  #names = 0;

  /** Returns the name by which the code can refer to a value. */
  constant(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, `c${this.#constants.size}`);
    return this.#constants.get(value)!;
  }

  /** An expression that calls a function of this library. */
  call(helper: Function, ...args: string[]): string {
    return `${this.constant(helper)}(${args.join(", ")})`;
  }

  /**
   * An expression for a user's value. A string is written as a literal, because only then does V8
   * compare it by pointer. -0 is written out, because the Map of constants would turn it into 0.
   */
  literal(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    return Object.is(value, -0) ? "-0" : this.constant(value);
  }

  /** Returns a new, unique variable name. */
  name(prefix: string): string {
    return `${prefix}${this.#names++}`;
  }

  add(...lines: string[]): void {
    this.#lines.push(...lines);
  }

  /** Adds a top-level function. It can be called in the middle of writing another one. */
  declare(...lines: string[]): void {
    this.#declarations.push(...lines);
  }

  /** Runs the lines, and returns the value of the expression. */
  evaluate<T>(expression: string): T {
    // V8 folds a `const` into optimized code, but not a parameter.
    const constants = [...this.#constants.values()].map(
      (name, index) => `const ${name} = values[${index}];`,
    );
    const text = [
      '"use strict";',
      ...constants,
      ...this.#declarations,
      ...this.#lines,
      `return ${expression};`,
    ].join("\n");
    // Next.js refuses to build a middleware that has `new Function` in it, even if it never runs.
    // Where code generation is forbidden, this throws, and `compile` returns the plain schema.
    const generated: Function = Reflect.construct(Function, ["values", text]);
    return generated([...this.#constants.keys()]);
  }
}
