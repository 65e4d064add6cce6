/* Each member of a union must find a one-shot iterable whole, so what is drawn from it is kept. */
import type { Run } from "../protocol.js";
import { memoOf } from "../run.js";
import { isOneShot } from "./iterator.js";

interface Source {
  iterable: Iterable<unknown>;
  /** Called when the union has ended. From then on, leaving early closes the iterator. */
  release?: (failed: boolean) => void;
}

const SOURCES = "sources";

function rewindable(iterator: Iterator<unknown>): Source {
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
  return { iterable: { [Symbol.iterator]: items }, release };
}

/** What to draw an iterable's items from. */
export function sourceOf(iterable: Iterable<unknown>, run?: Run): Iterable<unknown> {
  if (!run?.unions || run.exact || Array.isArray(iterable)) return iterable;
  const sources = memoOf<Source>(run, SOURCES);
  if (!sources.has(iterable)) {
    const iterator = iterable[Symbol.iterator]();
    const oneShot = isOneShot(iterable, iterator);
    if (!oneShot) iterator.return?.();
    sources.set(iterable, oneShot ? rewindable(iterator) : { iterable });
  }
  return sources.get(iterable)!.iterable;
}

/** The iterable itself, unless an earlier member of a union has drawn from it. */
export function currentSource(iterable: Iterable<unknown>, run?: Run): Iterable<unknown> {
  return (run?.memo?.get(SOURCES)?.get(iterable) as Source | undefined)?.iterable ?? iterable;
}

export function releaseSources(run: Run, failed: boolean): void {
  run.memo?.get(SOURCES)?.forEach((source) => (source as Source).release?.(failed));
  run.memo?.delete(SOURCES);
}
