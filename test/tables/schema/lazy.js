import {
  arrayOf,
  check,
  compile,
  ensureDate,
  ensureNumber,
  ensureString,
  lazy,
  oneOf,
  optional,
  refine,
  shape,
  union,
} from "ensurekit";
import { json } from "../fixtures.js";
import { counted, plainAndCompiled } from "../harness.js";

const TREE = { left: { right: { left: {} } }, right: { left: { left: {} } } };

const list = shape({ next: lazy(() => list).with({ isOptional: true }) });

const forked = union(
  ...["a", "b"].map((tag) =>
    shape({ next: lazy(() => forked).with({ isOptional: true }), tag: oneOf([tag]) }),
  ),
);

function nest(depth, wrap, core) {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

function cyclic(container, ...keys) {
  for (const key of keys) container[key] = container;
  return container;
}

const codes = (value, schema) => [...new Set(check(value, schema).issues?.map(({ code }) => code))];

function rowsFor(prepare) {
  return {
    "lazy(make) makes its schema once for a whole recursion": [
      [
        () => {
          const make = counted(() =>
            shape({ left: optional(lazy(make)), right: optional(lazy(make)) }),
          );
          return [prepare(lazy(make))(TREE), make.calls];
        },
        [TREE, 1],
      ],
      [
        () => {
          const odd = counted(() =>
            prepare(shape({ left: optional(lazy(even)), right: optional(lazy(even)) })),
          );
          const even = counted(() =>
            shape({ left: optional(lazy(odd)), right: optional(lazy(odd)) }),
          );
          return [lazy(odd)(TREE), odd.calls, even.calls];
        },
        [TREE, 1, 1],
      ],
      [
        () => {
          let current;
          const getCurrent = () => current;
          return [ensureString, ensureNumber].map((schema) => {
            current = schema;
            return prepare(lazy(getCurrent))("1");
          });
        },
        ["1", 1],
      ],
    ],
    "depth and cycles": [
      [
        () =>
          codes(
            nest(500, (next) => ({ next }), null),
            prepare(list),
          ),
        [],
      ],
      [
        () =>
          codes(
            nest(501, (next) => ({ next }), null),
            prepare(list),
          ),
        ["limit"],
      ],
      [
        () =>
          codes(
            nest(500, (item) => [item], 1),
            prepare(json),
          ),
        [],
      ],
      [
        () =>
          codes(
            nest(499, (item) => [item], true),
            prepare(json),
          ),
        [],
      ],
      [
        () =>
          codes(
            nest(501, (item) => [item], 1),
            prepare(json),
          ),
        ["limit"],
      ],
      [
        () =>
          codes(
            nest(100_000, (item) => [item], 1),
            prepare(json),
          ),
        ["limit"],
      ],
      [
        () =>
          codes(
            nest(501, (item) => [item], 1),
            prepare(nest(501, arrayOf, ensureNumber)),
          ),
        ["limit"],
      ],
      [
        () =>
          codes(
            nest(500, (item) => [item], 1),
            prepare(nest(500, arrayOf, ensureNumber)),
          ),
        [],
      ],
      [() => codes(cyclic({}, "next"), prepare(list)), ["limit"]],
      [() => codes(cyclic({}, "a", "b"), prepare(json)), ["limit"]],
      [
        () => [prepare(list).is(cyclic({}, "next")), prepare(json).is(cyclic([], 0, 1))],
        [false, false],
      ],
      [() => prepare(shape({ a: json.with({ fallback: 0 }) }))({ a: cyclic([], 0, 1) }), { a: 0 }],
      [
        () => {
          const endless = union(
            lazy(() => endless),
            ensureString,
          );
          return codes(1, prepare(endless));
        },
        ["limit"],
      ],
      [
        () => {
          const heavy = refine(
            union(
              ensureDate,
              refine(
                shape({
                  next: refine(
                    union(
                      ensureDate,
                      lazy(() => heavy),
                    ),
                    () => true,
                  ),
                }),
                () => true,
              ),
            ),
            () => true,
          );
          return codes(
            nest(5000, (next) => ({ next }), 1),
            prepare(heavy),
          );
        },
        ["limit"],
      ],
    ],
    "no exponential time": [
      ...["b", "c"].map((tag) => [
        () =>
          codes(
            nest(200, (next) => ({ next, tag: "b" }), { tag }),
            prepare(forked),
          ),
        tag === "b" ? [] : ["type"],
      ]),
      [
        () => {
          const schema = nest(
            60,
            (next) => union(shape({ next, tag: oneOf(["a"]) }), shape({ next, tag: oneOf(["b"]) })),
            ensureNumber,
          );
          const data = (core) => nest(60, (next) => ({ next, tag: "b" }), core);
          return [
            codes(data("1"), prepare(schema)),
            codes(data("x"), prepare(schema)),
            prepare(schema).is(data(1)),
          ];
        },
        [[], ["type"], true],
      ],
      [
        () =>
          codes(
            nest(100, (item) => [item, item], 1),
            prepare(json),
          ),
        [],
      ],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
