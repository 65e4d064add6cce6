/* Each member of a union must find a one-shot iterable whole, so what is drawn from it is kept. */
import { checksOutputType, type Run, type Scope } from "../engine/scope.js";
import { isOneShot } from "../values/iterator.js";

interface Rewindable {
  /** A new iterator of all the items. */
  items(): Iterable<unknown>;
  /** Called when the union has ended. From then on, leaving early closes the iterator. */
  release(failed: boolean): void;
}

function createRewindable(iterator: Iterator<unknown>): Rewindable {
  const drawn: unknown[] = [];
  let released = false;
  let failure: { error: unknown } | undefined;

  function draw(): boolean {
    // A generator that has thrown says "done" from then on, which would pass for its end.
    if (failure) throw failure.error;
    try {
      const step = iterator.next();
      return !step.done && drawn.push(step.value) > 0;
    } catch (error) {
      failure = { error };
      throw error;
    }
  }

  function close(): void {
    try {
      iterator.return?.();
    } catch {
      // The value's own issue, or the reader's own exit, is what matters.
    }
  }

  function* items(): Generator {
    try {
      for (let index = 0; index < drawn.length || draw(); index++) yield drawn[index];
    } finally {
      if (released) close();
    }
  }

  const release = (failed: boolean): void => {
    released = true;
    if (failed) close();
  };
  return { items, release };
}

/** The sources by their iterables, and by each iterator that has stood in for one. */
interface IteratorStore extends NonNullable<Run["iterators"]> {
  readonly byIterable: Map<unknown, Rewindable | undefined>;
}

function createStore(): IteratorStore {
  const byIterable = new Map<unknown, Rewindable | undefined>();
  const rewind = (value: unknown): unknown => {
    const rewindable = byIterable.get(value);
    if (!rewindable) return value;
    const items = rewindable.items();
    byIterable.set(items, rewindable);
    return items;
  };
  const release = (failed: boolean): void =>
    new Set(byIterable.values()).forEach((rewindable) => rewindable?.release(failed));
  return { byIterable, rewind, release };
}

/** What to draw an iterable's items from. */
export function iterableToRead(iterable: Iterable<unknown>, scope: Scope): Iterable<unknown> {
  const { run } = scope;
  if (!run.unionDepth || checksOutputType(scope) || Array.isArray(iterable)) return iterable;
  const iterators = (run.iterators ??= createStore()) as IteratorStore;
  if (!iterators.byIterable.has(iterable)) {
    const iterator = iterable[Symbol.iterator]();
    const oneShot = isOneShot(iterable, iterator);
    if (!oneShot) iterator.return?.();
    iterators.byIterable.set(iterable, oneShot ? createRewindable(iterator) : undefined);
  }
  return iterators.rewind(iterable) as Iterable<unknown>;
}
