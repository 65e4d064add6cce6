/* Query strings, forms and headers as input, and keys that are spelled loosely. */
import {
  arrayOf,
  compile,
  ensureArray,
  ensureBlob,
  ensureFunction,
  ensureNumber,
  ensureString,
  isFunction,
  lazy,
  looseKeys,
  match,
  parseArray,
  parseInteger,
  parseJson,
  parseOneOf,
  parseString,
  recordOf,
  refine,
  shape,
  union,
} from "ensurekit";
import { calls, mistaken, plainAndCompiled, refused } from "./harness.js";

const query = (text) => new URLSearchParams(text);

function form(...entries) {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return data;
}

const KINDS = [query, (text) => form(...query(text))];

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const list = shape({
    page: parseInteger.with({ default: 1 }),
    size: parseInteger.with({ isOptional: true }),
    sort: ensureString.with({ default: "name" }),
  });
  const settings = looseKeys(
    shape({ databaseUrl: parseString, port: parseInteger.with({ default: 80 }) }),
  );
  const byTag = union(
    shape({ do: parseOneOf(["add"]), n: parseInteger }),
    shape({ do: parseOneOf(["list"]) }),
  );
  return {
    "a request is read by its entries": KINDS.flatMap((make) => [
      ...on(list, [
        [make("page=3&size=50"), { page: 3, size: 50, sort: "name" }],
        [make(""), { page: 1, size: null, sort: "name" }],
        [make("page="), { partial: true }, { page: 1 }],
        [make("page=1&page=2&size=a"), refused("ambiguous@page type@size", /its key is repeated/)],
        [make("a=1&a=2"), { unknownKeys: "deny" }, refused("unknown-key@a")],
        [make("a=1&a=2&b=3"), { unknownKeys: "keep", partial: true }, { a: ["1", "2"], b: "3" }],
      ]),
      ...[
        arrayOf(parseInteger),
        parseArray.with({ ensureItem: parseInteger }),
        ensureArray.with({ ensureItem: parseInteger }),
        refine(
          lazy(() => arrayOf(parseInteger)),
          () => true,
        ),
      ].flatMap((ids) =>
        on(shape({ ids }), [
          [make("ids=1"), { ids: [1] }],
          [make("ids=1&ids=2"), { ids: [1, 2] }],
          [make(""), refused("missing@ids")],
        ]),
      ),
      ...on(shape({ a: parseArray, b: parseJson(arrayOf(ensureNumber)) }), [
        [make("a=x,y&b=[1]"), { a: ["x", "y"], b: [1] }],
      ]),
      ...on(shape({ a: parseInteger.with({ fallback: 0 }) }), [[make("a=1&a=2"), { a: 0 }]]),
      ...on(recordOf(parseInteger), [
        [make("size=1&__proto__=2"), JSON.parse('{"size":1,"__proto__":2}')],
        [make("a=1&a=2"), refused("ambiguous@a")],
        [make(""), { denyEmpty: true }, refused("length")],
      ]),
      ...on(recordOf(arrayOf(parseInteger)), [[make("a=1&b=2&b=3"), { a: [1], b: [2, 3] }]]),
      ...on(byTag, [
        [make("do=ADD&n=1"), { do: "add", n: 1 }],
        [make("do=add"), refused("missing@n")],
        [make("do=drop"), refused("type@do", /"add", "list"/)],
      ]),
      ...on(settings, [[make("DATABASE_URL=a&Port=1"), { databaseUrl: "a", port: 1 }]]),
      ...[
        shape({ get: ensureFunction }),
        match({ get: Function }),
        match({ get: "function" }),
        match({ get: isFunction }),
      ].map((schema) => [
        () => [typeof prepare(schema)(make("get=a")).get, prepare(schema).is(make(""))],
        ["function", true],
      ]),
      [() => prepare(list.with({ partial: true })).is(make("page=1")), false],
    ]),
    "headers, files, promises and Maps": [
      ...on(shape({ "Content-Length": parseInteger, accept: parseArray }), [
        [
          new Headers({ "content-length": "5", Accept: "a, b" }),
          { "Content-Length": 5, accept: ["a", "b"] },
        ],
      ]),
      [
        () => {
          const schema = shape({
            one: ensureBlob.with({ isOptional: true }),
            many: arrayOf(ensureBlob).with({ default: [] }),
            kept: ensureBlob,
          });
          const { one, many, kept } = prepare(schema)(
            form(
              ["one", new File([], "")],
              ["many", new File([], "")],
              ["kept", new File([], "a.txt")],
            ),
          );
          return [one, many, kept.name];
        },
        [null, [], "a.txt"],
      ],
      ...on(list, [[Promise.resolve({ page: 2 }), refused("type", /it is a promise$/)]]),
      ...on(shape({ a: list }), [[{ a: Promise.resolve({}) }, refused("type@a")]]),
      [() => typeof prepare(shape({ then: ensureFunction }))(Promise.resolve()).then, "function"],
      ...on(list, [[new Map([["page", 2]]), { page: 1, size: 1, sort: "name" }]]),
    ],
    looseKeys: [
      ...on(settings, [
        ...["databaseUrl", "DATABASE_URL", "Database URL", "database-url", "\ufeffdatabaseurl"].map(
          (key) => [{ [key]: "a" }, { unknownKeys: "deny" }, { databaseUrl: "a", port: 80 }],
        ),
        [
          { DATABASE_URL: "b", databaseUrl: "a", "database url": "c" },
          { databaseUrl: "a", port: 80 },
        ],
        [{ DATABASE_URL: "a", "database url": "b" }, refused("ambiguous@databaseUrl")],
        [{ DATABASE_URL: "a", PORT: "x" }, refused("type@port")],
        [
          { DATABASE_URL: "a", HOME: "b" },
          { unknownKeys: "keep" },
          { databaseUrl: "a", port: 80, HOME: "b" },
        ],
      ]),
      [
        () =>
          [
            { databaseUrl: "a", port: 1 },
            { DATABASE_URL: "a", port: 1 },
          ].map(prepare(settings).is),
        [true, false],
      ],
      [() => prepare(looseKeys(list.with({ partial: true })))({ PAGE: "2" }), { page: 2 }],
      ...on(shape(settings.fields), [
        [
          { DATABASE_URL: "a" },
          refused("missing@databaseUrl", /there is a key "DATABASE_URL", which looseKeys/),
        ],
        [query("database-url=a"), refused("missing@databaseUrl", /"database-url"/)],
        [{ other: "a" }, refused("missing@databaseUrl", "databaseUrl: undefined is not a string")],
      ]),
      [() => looseKeys(arrayOf(ensureString)), mistaken(/shape/)],
      [() => looseKeys(shape({ aB: ensureString, a_b: ensureString })), mistaken(/fields/)],
    ],
  };
}

export const requestTables = () => plainAndCompiled(compile, rowsFor);
