/*
 * A generator can be read only once, but each member of a union must see all of its items. So
 * inside a union, the items that are read are kept, and replayed for the next member.
 */
import { checksOutputType, type Run, type Scope } from "../engine/scope.js";
import { isOneShot } from "../values/iterator.js";

interface Rewindable {
  /** A new iterator that starts from the first item. */
  items(): Iterable<unknown>;
  /**
   * Called when the union has ended. After that, a reader that stops early closes the original
   * iterator.
   */
  release(failed: boolean): void;
}

function createRewindable(iterator: Iterator<unknown>): Rewindable {
  const drawn: unknown[] = [];
  let released = false;
  let failure: { error: unknown } | undefined;

  function draw(): boolean {
    // A generator that has thrown reports "done" afterwards, which would look like a normal end.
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
      // An error from closing must not replace the issue that is being reported.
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

/** Finds a `Rewindable` by its original iterable, or by any iterator that has replayed it. */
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

/**
 * The iterable to read items from. Inside a union, a one-shot iterator is replaced by one that can
 * be replayed.
 */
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
