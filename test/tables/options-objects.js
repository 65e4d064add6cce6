/* What callers pass where a library expects its options. */
import * as kit from "ensurekit";
import { calls, plainAndCompiled, refused } from "./harness.js";

const { compile, ensureInteger, ensureRegExp, ensureString, optional, shape, union } = kit;

function rowsFor(prepare, realm) {
  const options = shape({ timeout: ensureInteger.with({ default: 1 }) });
  const builtIns = [
    new Map([["timeout", 5]]),
    new Set(),
    new Date(0),
    /a/,
    new URL("https://a.example"),
    new AbortController().signal,
    new realm.Map(),
    new realm.Date(0),
  ];
  return {
    "a built-in that has none of the fields": [
      ...builtIns.flatMap((value) => [
        [
          () => prepare(options)(value),
          refused("type", /it has none of the fields$/),
          String(value),
        ],
        [
          () => prepare(shape({ options }))({ options: value }),
          refused("type@options"),
          String(value),
        ],
        [() => prepare(kit.looseKeys(options))(value), refused("type"), String(value)],
        [() => prepare(shape({ a: optional(ensureString) })).is(value), false, String(value)],
        [() => prepare(shape({}))(value), {}, String(value)],
      ]),
      [
        () => String(prepare(union(shape({ method: optional(ensureString) }), ensureRegExp))(/a/)),
        "/a/",
      ],
    ],
    "any other object is read": [
      [
        () => prepare(shape({ size: ensureInteger, a: optional(ensureString) }))(new Map([[1, 2]])),
        { size: 1 },
      ],
      ...calls(prepare(options), [
        [Object.assign(new Date(0), { timeout: 5 }), { timeout: 5 }],
        [new (class Options {})(), { timeout: 1 }],
        [new Error("a"), { timeout: 1 }],
      ]),
    ],
  };
}

export const optionsObjectTables = (realm) =>
  plainAndCompiled(compile, (prepare) => rowsFor(prepare, realm));
