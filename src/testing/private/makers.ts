import { getOption, type Options } from "../../lib/arguments/options/read.js";
import { MAX_TIME } from "../../lib/limits.js";
import type { TypeName } from "../../lib/types/names.js";
import { patternMaker } from "./from-pattern.js";
import { between, pick, type Random, wholeBetween } from "./random.js";

/** Sets up a source of values that are likely to meet the constraints. */
type Maker = (random: Random, options: Options) => () => unknown;

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const { MAX_SAFE_INTEGER, MAX_VALUE } = Number;

/** The bounds to draw from. An open side lies `spread` beyond the other, or beyond zero. */
function rangeOf(
  options: Options,
  floor: number,
  ceiling: number,
  spread: number,
): [min: number, max: number] {
  const bounds = (...keys: string[]): number[] =>
    keys.flatMap((key) => getOption(options, key) ?? []).map(Number);
  const min = Math.max(floor, ...bounds("min", "above"));
  const max = Math.min(ceiling, ...bounds("max", "below"));
  const isOpen = (bound: number): boolean => Math.abs(bound) >= MAX_TIME;
  return [
    isOpen(min) && min < 0 ? Math.max(min, Math.min(max, 0) - spread) : min,
    isOpen(max) && max > 0 ? Math.min(max, Math.max(min, 0) + spread) : max,
  ];
}

function numbers(floor: number, ceiling: number, whole: boolean, spread = 1000): Maker {
  return (random, options) => {
    const step = getOption(options, "multipleOf") as number | undefined;
    const [min, max] = rangeOf(options, floor, ceiling, spread * Math.max(1, step ?? 1));
    if (!step)
      return () =>
        whole ? wholeBetween(random, Math.ceil(min), Math.floor(max)) : between(random, min, max);
    return () => {
      const multiple = wholeBetween(random, Math.floor(min / step), Math.ceil(max / step)) * step;
      // Three times 0.1 is a little more than 0.3.
      const rounded = Number.isInteger(step) ? multiple : Number(multiple.toPrecision(15));
      return whole && random() < 0.5 ? Math.round(rounded) + 0 : rounded;
    };
  };
}

const bigInts: Maker = (random, options) => {
  const bound = (key: string, round: (number: number) => number): bigint | undefined => {
    const value = getOption(options, key) as bigint | number | undefined;
    return typeof value === "bigint"
      ? value
      : Number.isFinite(value)
        ? BigInt(round(value!))
        : undefined;
  };
  const max = bound("max", Math.floor) ?? bound("below", Math.floor);
  const min =
    bound("min", Math.ceil) ??
    bound("above", Math.ceil) ??
    (max === undefined ? -(2n ** 64n) : max - 2n ** 64n);
  const count = (max ?? min + 2n ** 65n) - min + 1n;
  return () => min + (count * BigInt(random() * 2 ** 32)) / 2n ** 32n;
};

function lengthOf(random: Random, options: Options): number {
  const least = getOption(options, "denyEmpty") || getOption(options, "denyBlank") ? 1 : 0;
  const min = Math.ceil(Math.max(least, Number(getOption(options, "minLength") ?? 0)));
  return wholeBetween(
    random,
    min,
    Math.floor(Math.min(min + 10, Number(getOption(options, "maxLength") ?? Infinity))),
  );
}

function text(random: Random, length = wholeBetween(random, 1, 8)): string {
  return Array.from({ length }, () => pick(random, LETTERS)).join("");
}

const strings: Maker = (random, options) => {
  const pattern = getOption(options, "pattern") as RegExp | undefined;
  if (!pattern) return () => text(random, lengthOf(random, options));
  const matching = patternMaker(pattern, random, () => lengthOf(random, options));
  return () => {
    const core = matching();
    // A pattern without anchors leaves room on either side for the length to be made up.
    const padding = text(random, Math.max(0, lengthOf(random, options) - core.length));
    return pick(random, [core, core + padding, padding + core]);
  };
};

/** Makes a container from items that all differ, so that a Set or a Map keeps their number. */
function from(wrap: (items: string[], random: Random) => unknown): Maker {
  return (random, options) => () =>
    wrap(
      Array.from({ length: lengthOf(random, options) }, (_, index) => `${text(random)}_${index}`),
      random,
    );
}

function of(make: (word: string, random: Random) => unknown): Maker {
  return (random) => () => make(text(random), random);
}

const pairs = (items: string[], random: Random): [string, number][] =>
  items.map((item) => [item, wholeBetween(random, 0, 1000)]);
const bytes = (items: string[], random: Random): Uint8Array =>
  Uint8Array.from(items, () => wholeBetween(random, 0, 255));

const times = numbers(-MAX_TIME, MAX_TIME, true, 4e12);
const arrays = from((items) => items);
const objects = from((items, random) => Object.fromEntries(pairs(items, random)));
const functions = of((word) => (): string => word);
const promises = of((word) => Promise.resolve(word));

export const MAKERS: Readonly<Record<TypeName, Maker>> = {
  value: (random, options) => pick(random, [strings, times, arrays, objects])(random, options),
  object: objects,
  "plain-object": objects,
  string: strings,
  number: numbers(-MAX_VALUE, MAX_VALUE, false),
  finite: numbers(-MAX_VALUE, MAX_VALUE, false),
  integer: numbers(-MAX_VALUE, MAX_VALUE, true),
  "safe-integer": numbers(-MAX_SAFE_INTEGER, MAX_SAFE_INTEGER, true),
  "natural-number": numbers(0, MAX_VALUE, true),
  "array-length": numbers(0, MAX_SAFE_INTEGER, true),
  "time-value": times,
  "big-int": bigInts,
  boolean: of((_word, random) => random() < 0.5),
  symbol: of((word) => Symbol(word)),
  "array-like": from((items) => Object.assign({ length: items.length }, items)),
  array: arrays,
  iterable: from((items) => new Set(items)),
  "async-iterable": from(async function* (items): AsyncGenerator<string> {
    yield* items;
  }),
  set: from((items) => new Set(items)),
  map: from((items, random) => new Map(pairs(items, random))),
  "weak-set": of(() => new WeakSet()),
  "weak-map": of(() => new WeakMap()),
  "typed-array": from(bytes),
  "uint8-array": from(bytes),
  "array-buffer": from((items, random) => bytes(items, random).buffer),
  date: (random, options) => {
    const makeTime = times(random, options);
    return () => new Date(makeTime() as number);
  },
  function: functions,
  constructor: of((word) => ({ [word]: class {} })[word]),
  "plain-function": functions,
  "reg-exp": of((word) => new RegExp(word)),
  thenable: promises,
  promise: promises,
  error: of((word, random) => new (pick(random, [Error, TypeError, RangeError]))(word)),
  prototype: of(() => class {}.prototype),
  url: of((word) => new URL(`https://example.com/${word}`)),
  blob: of((word) => new Blob([word])),
};
