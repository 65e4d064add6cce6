import {
  check,
  coerceMap,
  ensureDate,
  ensureIterable,
  ensureNumber,
  ensureString,
  isIterable,
  union,
} from "ensurekit";
import { count } from "../fixtures.js";
import { refused } from "../harness.js";

/** What an action gives or refuses on an endless generator, and whether it closed it. */
function closing(action) {
  const log = [];
  const result = check(count(log, Infinity), action);
  return [result.issues[0].code, result.issues.length, ...log];
}

export default () => ({
  "one-shot iterators lose nothing": [
    ...[{ denyEmpty: true }, { minLength: 2 }, { maxLength: 3 }].flatMap((options) => [
      [() => [...ensureIterable(count(), options)], [1, 2, 3]],
      [
        () => {
          const generator = count();
          return [...ensureIterable({ [Symbol.iterator]: () => generator }, options)];
        },
        [1, 2, 3],
      ],
      [
        () => {
          const generator = count();
          return [
            isIterable(generator, options),
            isIterable({ [Symbol.iterator]: () => generator }, options),
            ...generator,
          ];
        },
        [true, true, 1, 2, 3],
      ],
    ]),
    [() => isIterable(count([], 0), { denyEmpty: true }), true],
    [() => ensureIterable(count([], 0), { denyEmpty: true }), refused("length")],
    [() => ensureIterable(count([], Infinity), { denyEmpty: true }).next().value, 1],
    [
      () =>
        union(
          ensureIterable.with({ ensureItem: ensureDate }),
          ensureIterable.with({ ensureItem: ensureString }),
        )(count()),
      ["1", "2", "3"],
    ],
    [
      () => [
        ...union(
          ensureIterable.with({ minLength: 9 }),
          ensureIterable.with({ denyEmpty: true }),
        )(count()),
      ],
      [1, 2, 3],
    ],
    [() => [...union(ensureIterable.with({ minLength: 9 }), ensureIterable)(count())], [1, 2, 3]],
  ],
  "an iterator left early is closed": [
    [() => closing(ensureIterable.with({ maxLength: 2 })), ["length", 1, "closed"]],
    [
      () => closing(ensureIterable.with({ maxLength: 2, ensureItem: ensureNumber })),
      ["length", 1, "closed"],
    ],
    [() => closing(ensureIterable.with({ ensureItem: ensureDate })), ["type", 100, "closed"]],
    [
      () => closing(union(ensureIterable.with({ maxLength: 2 }), ensureDate)),
      ["length", 1, "closed"],
    ],
    [
      () => {
        const log = [];
        const [first] = ensureIterable(count(log), { minLength: 2 });
        return [first, ...log];
      },
      [1, "closed"],
    ],
    ...[isIterable, ensureIterable].map((action) => [
      () => {
        const log = [];
        action({ [Symbol.iterator]: () => count(log) }, { denyEmpty: true });
        return log;
      },
      ["closed"],
    ]),
    [
      () => {
        const log = [];
        return [coerceMap(count(log)), ...log];
      },
      [null, "closed"],
    ],
  ],
});
