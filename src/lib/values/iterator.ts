/** Whether an iterable is its own iterator, as a generator is. */
function isOwnIterator(iterable: Iterable<unknown>, iterator: Iterator<unknown>): boolean {
  return (
    (iterator as unknown) === iterable ||
    typeof (iterable as { next?: unknown }).next === "function"
  );
}

/**
 * Whether drawing from `iterator` uses `iterable` up. An iterable that wraps a generator shows it
 * only by handing out the same iterator twice. An iterator that is written by hand and has to be
 * closed may hold a resource, so no second one is opened.
 */
export function isOneShot(iterable: Iterable<unknown>, iterator: Iterator<unknown>): boolean {
  if (isOwnIterator(iterable, iterator)) return true;
  if (iterator.return && !(Symbol.iterator in iterator)) return false;
  const second = iterable[Symbol.iterator]();
  if (second !== iterator) second.return?.();
  return second === iterator;
}

/** An iterator of the items already drawn, then of the rest. Closing it closes the source. */
export function resume(drawn: unknown[], rest: Iterator<unknown>): Iterable<unknown> {
  const first = drawn.values();
  const close = (value?: unknown): IteratorResult<unknown> => {
    drawn.length = 0;
    return rest.return?.(value) ?? { done: true, value };
  };
  return {
    // %IteratorPrototype%, which makes it iterable and gives it the engine's iterator helpers.
    __proto__: Object.getPrototypeOf(Object.getPrototypeOf(first)),
    next(sent?: unknown): IteratorResult<unknown> {
      const step = first.next();
      return step.done ? rest.next(sent) : step;
    },
    return: close,
    throw(error: unknown): never {
      close();
      throw error;
    },
  } as never;
}
