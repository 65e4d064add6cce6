/** Stands in for the result of a user's function that has thrown. */
export class Thrown {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  static of(this: void, error: unknown): Thrown {
    return new Thrown(error);
  }

  /** Unlike `instanceof`, this does not trigger a proxy's trap. */
  static is(this: void, result: unknown): result is Thrown {
    return typeof result === "object" && result !== null && #error in result;
  }

  get error(): unknown {
    return this.#error;
  }
}
