/**
 * The text of a generated function, and the values that it refers to. Nothing of the user's enters
 * the text but strings, as JSON literals, and numbers.
 */
export class Source {
  readonly #declarations: string[] = [];
  readonly #lines: string[] = [];
  readonly #constants = new Map<unknown, string>();
  #names = 0;

  /** The name by which the code refers to a value. */
  constant(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, `c${this.#constants.size}`);
    return this.#constants.get(value)!;
  }

  /** A call of one of our functions. */
  call(helper: Function, ...args: string[]): string {
    return `${this.constant(helper)}(${args.join(", ")})`;
  }

  /**
   * A value of the user's. The engine compares a string by its pointer only where it has seen it as
   * a literal. Constants are told apart as a Map's keys are, which makes -0 into 0.
   */
  literal(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    return Object.is(value, -0) ? "-0" : this.constant(value);
  }

  /** A name that nothing else has. */
  name(prefix: string): string {
    return `${prefix}${this.#names++}`;
  }

  add(...lines: string[]): void {
    this.#lines.push(...lines);
  }

  /** Adds a function of its own, whatever is being written. */
  declare(...lines: string[]): void {
    this.#declarations.push(...lines);
  }

  /** Runs the lines, and gives the value of the expression. */
  evaluate<T>(expression: string): T {
    // As `const`, unlike as parameters, the engine can fold them into the code that it optimizes.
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
    // oxlint-disable-next-line typescript/no-implied-eval -- generating code is the job of `compile`
    return new Function("values", text)([...this.#constants.keys()]);
  }
}
