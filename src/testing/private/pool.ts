import type { TypeName } from "../../lib/types/names.js";

/** The types that some values have, besides "value", and those values. */
type Group = [types: TypeName[], values: unknown[]];

const FINITE: TypeName[] = ["number", "finite"];
const INTEGER: TypeName[] = [...FINITE, "integer"];
const SAFE: TypeName[] = [...INTEGER, "safe-integer"];
const LIST: TypeName[] = ["array-like", "iterable"];

function primitives(): Group[] {
  return [
    [
      ["string"],
      [
        "",
        " ",
        "a",
        "0",
        "12.95",
        "1e3",
        "NaN",
        "null",
        "false",
        "__proto__",
        "a\nb",
        "\0",
        "é",
        "e\u0301",
        "💥",
        "\ud800",
        "%v $&",
        "x".repeat(1000),
      ],
    ],
    [
      [...SAFE, "natural-number", "array-length", "time-value"],
      [0, -0, 1, 2 ** 31, 2 ** 32, 8.64e15],
    ],
    [
      [...SAFE, "natural-number", "array-length"],
      [8.64e15 + 1, Number.MAX_SAFE_INTEGER],
    ],
    [
      [...SAFE, "time-value"],
      [-1, -8.64e15],
    ],
    [SAFE, [Number.MIN_SAFE_INTEGER]],
    [
      [...INTEGER, "natural-number"],
      [2 ** 53, 1e21, Number.MAX_VALUE],
    ],
    [INTEGER, [-(2 ** 53)]],
    [FINITE, [0.5, -0.5, 0.1 + 0.2, Number.MIN_VALUE]],
    [["number"], [Infinity, -Infinity]],
    [["big-int"], [0n, -1n, 2n ** 64n]],
    [["boolean"], [true, false]],
    [["symbol"], [Symbol(), Symbol("a"), Symbol.iterator]],
    [[], [NaN]],
  ];
}

function functions(): Group[] {
  return [
    [
      ["function", "plain-function"],
      [
        (): void => {},
        async (): Promise<void> => {},
        function* (): Generator {},
        Math.max,
        { class(): void {} }.class,
      ],
    ],
    [
      ["function", "plain-function", "constructor"],
      [function (): void {}, function (): void {}.bind(null), Map],
    ],
    [
      ["function", "constructor"],
      [class {}, class extends Error {}],
    ],
    [["function", "plain-function", "thenable"], [Object.assign((): void => {}, thenable())]],
  ];
}

function thenable(): object {
  // oxlint-disable-next-line unicorn/no-thenable -- a sample of one
  return { then: (resolve: (value: number) => void): void => resolve(1) };
}

function argumentsOf(..._items: unknown[]): IArguments {
  return arguments;
}

function containers(): Group[] {
  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;
  const sparse = [1];
  sparse[2] = 3;
  return [
    [
      ["plain-object"],
      [
        {},
        { a: 1 },
        Object.create(null),
        JSON.parse('{"__proto__":1}'),
        { constructor: 1, toString: 2, valueOf: 3 },
        Object.freeze({ a: 1 }),
        cyclic,
        { [Symbol.toStringTag]: "Map" },
      ],
    ],
    [
      ["plain-object", "array-like"],
      [{ length: 0 }, { length: 1, 0: "a" }],
    ],
    [["plain-object", "thenable"], [thenable()]],
    [
      ["array", ...LIST],
      [
        [],
        [undefined],
        [[]],
        [1, "a", null],
        sparse,
        Object.freeze([1]),
        new (class extends Array {})(),
      ],
    ],
    [LIST, [argumentsOf(1, 2), Object("ab")]],
    [
      ["uint8-array", "typed-array", ...LIST],
      [new Uint8Array(0), new Uint8Array([1, 2, 3]).subarray(1)],
    ],
    [
      ["typed-array", ...LIST],
      [new Float64Array([NaN]), new BigInt64Array(1), new Uint8ClampedArray(1)],
    ],
    [
      ["iterable"],
      [
        [1].values(),
        (function* (): Generator<number> {
          yield 1;
        })(),
      ],
    ],
    [
      ["async-iterable"],
      [
        (async function* (): AsyncGenerator<number> {
          yield 1;
        })(),
      ],
    ],
    [
      ["map", "iterable"],
      [new Map(), new Map([[NaN, undefined]]), new (class extends Map {})()],
    ],
    [
      ["set", "iterable"],
      [new Set(), new Set([undefined]), new (class extends Set {})()],
    ],
    [["weak-map"], [new WeakMap()]],
    [["weak-set"], [new WeakSet()]],
  ];
}

function instances(): Group[] {
  const pattern = /a/g;
  pattern.lastIndex = 1;
  return [
    [["date"], [new Date(0), new Date(-1), new Date(8.64e15), new (class extends Date {})(0)]],
    [["reg-exp"], [/(?:)/, pattern]],
    [
      ["error"],
      [
        new Error(),
        new TypeError("a"),
        new AggregateError([], "a"),
        new (class extends Error {})("a"),
      ],
    ],
    [
      ["promise", "thenable"],
      [Promise.resolve(), new Promise((): void => {})],
    ],
    [["array-buffer"], [new ArrayBuffer(0), new ArrayBuffer(8)]],
    [["url"], [new URL("https://example.com/a?b#c"), new URL("data:,")]],
    [["blob"], [new Blob([]), new Blob(["a"], { type: "text/plain" })]],
    [["prototype"], [Object.prototype, Date.prototype, Error.prototype, class {}.prototype]],
    [["prototype", ...LIST], [Array.prototype]],
    [
      [],
      [
        new (class {})(),
        Object.create({}),
        Object.create(Date.prototype),
        new Date(NaN),
        Object(1),
        Object(false),
        Math,
        new DataView(new ArrayBuffer(0)),
      ],
    ],
  ];
}

/**
 * New samples, each with all the types that it has. They are stated here and not asked of the
 * guards, so that the guards can be tested against them.
 */
export function pool(): [types: TypeName[], value: unknown][] {
  const objects = [...functions(), ...containers(), ...instances()];
  const groups = [
    ...primitives(),
    ...objects.map(([types, values]): Group => [["object", ...types], values]),
  ];
  const present = groups.flatMap(([types, values]) =>
    values.map((value): [TypeName[], unknown] => [["value", ...types], value]),
  );
  return [[[], undefined], [[], null], ...present];
}
