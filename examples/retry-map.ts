/* A small library whose arguments are checked without conversion, and keep their types with no cast. */
import {
  anyOf,
  asIs,
  assert,
  ensureFunction,
  instanceOf,
  isAsyncIterable,
  isFinite,
  isFunction,
  isIterable,
  isNaturalNumber,
  isPlainObject,
  isSafeInteger,
  oneOf,
  optional,
  shape,
} from "ensurekit";

export interface Logger {
  warn(message: string): void;
}

export interface Options {
  /** How many items are worked on at once. */
  concurrency?: number;
  /** How often an item that fails is tried again, and the milliseconds to wait before that. */
  retries?: number;
  delay?: number;
  /** Whether the delay stays the same, or doubles with each retry. */
  backoff?: "constant" | "exponential";
  /** Called before each retry, with the number of the attempt that has failed. */
  onRetry?: (error: unknown, attempt: number) => void;
  signal?: AbortSignal;
  logger?: Logger;
}

const isSequence = anyOf(isIterable, isAsyncIterable);
const isBackoff = oneOf(["constant", "exponential"]).is;
const isSignal = instanceOf(AbortSignal).is;
// A copy of a logger would have lost the state that its methods use.
const ensureLogger = asIs(optional(shape({ warn: ensureFunction })));

/** Maps the items, some at a time and with retries. The results are in the order of the items. */
export async function retryMap<T, R>(
  input: Iterable<T> | AsyncIterable<T>,
  mapper: (item: T) => R | Promise<R>,
  options: Options = {},
): Promise<R[]> {
  assert(input, isSequence, { name: "input" });
  assert(mapper, isFunction, { name: "mapper" });
  assert(options, isPlainObject, { name: "options" });
  const {
    concurrency = Infinity,
    retries = 0,
    delay = 1,
    backoff = "constant",
    onRetry,
    signal,
  } = options;
  assert(concurrency, isSafeInteger, { name: "concurrency", above: 0, allowInfinity: true });
  assert(retries, isNaturalNumber, { name: "retries", allowInfinity: true });
  assert(delay, isFinite, { name: "delay", above: 0 });
  assert(backoff, isBackoff, { name: "backoff" });
  assert(onRetry, isFunction, { name: "onRetry", isOptional: true });
  assert(signal, isSignal, { name: "signal", isOptional: true });
  const logger = ensureLogger(options.logger, { name: "logger" });

  async function mapOne(item: T, attempt: number): Promise<R> {
    signal?.throwIfAborted();
    try {
      return await mapper(item);
    } catch (error) {
      if (attempt > retries) throw error;
      onRetry?.(error, attempt);
      logger?.warn(`trying again after ${String(error)}`);
      const wait = backoff === "exponential" ? delay * 2 ** (attempt - 1) : delay;
      await new Promise((resolve) => setTimeout(resolve, wait));
      return mapOne(item, attempt + 1);
    }
  }

  const results: R[] = [];
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  let count = 0;
  for await (const item of input) {
    const index = count++;
    const task: Promise<void> = mapOne(item, 1)
      .then(
        (result) => void (results[index] = result),
        (error: unknown) => void errors.push(error),
      )
      .finally(() => running.delete(task));
    running.add(task);
    if (running.size >= concurrency) await Promise.race(running);
    if (errors.length) break;
  }
  await Promise.all(running);
  if (errors.length) throw errors[0];
  return results;
}
