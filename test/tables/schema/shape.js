import * as kit from "ensurekit";
import {
  arrayOf,
  check,
  compile,
  ensureArray,
  ensureBlob,
  ensureBoolean,
  ensureFunction,
  ensureInteger,
  ensureNumber,
  ensureRegExp,
  ensureString,
  isFunction,
  lazy,
  looseKeys,
  match,
  optional,
  parseArray,
  parseForm,
  parseInteger,
  parseJson,
  parseOneOf,
  parseString,
  recordOf,
  refine,
  shape,
  union,
} from "ensurekit";
import { project, user } from "../fixtures.js";
import { calls, mistaken, plainAndCompiled, refused } from "../harness.js";
import { formData, query, UntaggedFormData, UntaggedHeaders } from "../inputs.js";

const KINDS = [query, (text) => formData(...query(text))];

const page = parseInteger.with({ default: 1 });

class NodeStream {
  pipe() {}
  async *[Symbol.asyncIterator]() {}
}

class UntaggedResponse {
  async arrayBuffer() {}
}

const BODIES = [
  () => new Uint8Array(2),
  () => new DataView(new ArrayBuffer(1)),
  () => new ArrayBuffer(1),
  () => new Blob(["{}"]),
  () => new File(["{}"], "a.json"),
  () => new ReadableStream(),
  () => new Response("{}"),
  () => new Request("https://example.com", { method: "POST", body: "{}" }),
  () => new NodeStream(),
  () => new UntaggedResponse(),
];

const ODD_KEYS = '{"__proto__":"a","constructor":"b","toString":"c"}';

function suggestion(key, fields, prepare) {
  const schema = shape(Object.fromEntries(fields.map((field) => [field, optional(ensureInteger)])));
  const [{ message }] = check({ [key]: 1 }, prepare(schema.with({ unknownKeys: "deny" }))).issues;
  return /did you mean (.*)\?$/.exec(message)?.[1];
}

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
  const oddFields = Object.fromEntries(
    Object.keys(JSON.parse(ODD_KEYS)).map((key) => [key, ensureString]),
  );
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
            formData(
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
    "a request with no tag is read by its entries": calls(
      (schema, Class, text) => prepare(schema)(new Class(text)),
      [
        [shape({ page }), UntaggedFormData, "page=7", { page: 7 }],
        [shape({ page }), UntaggedFormData, "page=7&page=8", refused("ambiguous@page")],
        [shape({ Page: page }), UntaggedFormData, "page=7", { Page: 1 }],
        [shape({ ids: arrayOf(page) }), UntaggedFormData, "ids[]=7", { ids: [7] }],
        [recordOf(page), UntaggedFormData, "A=7", { A: 7 }],
        [
          parseForm(shape({ a: shape({ page }) })),
          UntaggedFormData,
          "a.page=7",
          { a: { page: 7 } },
        ],
        [
          union(shape({ size: parseOneOf([1]) }), shape({ size: parseOneOf([5]) })),
          UntaggedFormData,
          "size=5",
          { size: 5 },
        ],
        [shape({ "x-page": page }), UntaggedHeaders, "X-Page=7", { "x-page": 7 }],
        [shape({ "X-PAGE": page }), UntaggedHeaders, "X-Page=7", { "X-PAGE": 7 }],
        [looseKeys(shape({ xPage: page })), UntaggedHeaders, "X-Page=7", { xPage: 7 }],
        [recordOf(page), UntaggedHeaders, "X-Page=7", { "x-page": 7 }],
        [parseForm(shape({ "x-page": page })), UntaggedHeaders, "X-Page=7", { "x-page": 7 }],
      ],
    ),
    "a body that nobody has read is rejected": [
      ...[(schema) => schema, looseKeys, parseJson, parseForm].flatMap((wrap) =>
        BODIES.map((make) => [
          () => prepare(wrap(shape({ page })))(make()),
          refused("type", /is not a plain object: read or decode it first$/),
          String(make),
        ]),
      ),
      [() => BODIES.some((make) => prepare(shape({ page: optional(page) })).is(make())), false],
      [
        () => prepare(shape({ status: ensureInteger, page }))(new Response("")),
        { status: 200, page: 1 },
      ],
      [() => prepare(looseKeys(shape({ page })))({ arrayBuffer() {} }), { page: 1 }],
    ],
    "an untouched file input of a server action is missing": [
      shape({ photo: ensureBlob }),
      parseForm(shape({ photo: ensureBlob })),
    ].flatMap((schema) =>
      calls(
        (parts, name, type) =>
          prepare(schema)(formData(["photo", new File(parts, name, { type })])).photo.name,
        [
          [[], "undefined", "application/octet-stream", refused("missing@photo")],
          [["a"], "undefined", "application/octet-stream", "undefined"],
          [[], "undefined", "text/plain", "undefined"],
          [[], "empty.bin", "application/octet-stream", "empty.bin"],
        ],
      ),
    ),
    shape: [
      ...on(project, [
        [
          { id: "1", owner: { name: 2, extra: 1 } },
          { id: 1, owner: { name: "2", tags: [] } },
        ],
        [
          { owner: { name: "a", tags: ["a", "b", null] } },
          refused(
            "missing@id missing@owner.tags.2",
            "Found 2 issues:\n - id: undefined is not an integer\n - owner.tags[2]: null is not a string",
          ),
        ],
        [
          { id: 1, owner: [] },
          { name: "project" },
          refused("type@owner", "project.owner: an array is not an object"),
        ],
        [{ id: "1", owner: { name: 1 } }, { strict: true }, refused("type@id type@owner.name")],
        [
          {},
          { errorMessage: "no %n", name: "project" },
          refused("missing@id missing@owner", "no project"),
        ],
        [{}, { fallback: 0 }, 0],
        [undefined, { isOptional: true }, null],
        [undefined, refused("missing", "undefined is not an object")],
        [() => {}, refused("type")],
      ]),
      ...on(user, [
        [
          new (class {
            get name() {
              return "a";
            }
          })(),
          { name: "a", tags: [] },
        ],
        [Object.assign(Object.create(null), { name: "a" }), { name: "a", tags: [] }],
        [
          { name: "a", b: 1, c: 2 },
          { unknownKeys: "deny" },
          refused("unknown-key@b unknown-key@c"),
        ],
        [{ b: 1 }, { unknownKeys: "deny" }, refused("missing@name unknown-key@b")],
        [{ name: "a", b: 1 }, { unknownKeys: "keep" }, { name: "a", tags: [], b: 1 }],
        [{ name: undefined }, { partial: true }, {}],
        [{ name: null }, { partial: true }, refused("missing@name")],
      ]),
      [() => prepare(user)({ tags: [1], name: 2 }), { name: "2", tags: ["1"] }],
      [
        () => prepare(user)(new Proxy({ name: "a" }, { ownKeys: () => [].reduce(Math.max) })),
        { name: "a", tags: [] },
      ],
      [() => prepare(shape({ a: lazy(() => 5) }))({ a: 1 }), mistaken(/lazy/)],
      ...on(shape({ ...user.fields, age: parseInteger }, { partial: true, unknownKeys: "deny" }), [
        [{ age: " 1 " }, { age: 1 }],
        [{ b: 1 }, refused("unknown-key@b")],
      ]),
      ...on(
        shape({ a: user.with({ fallback: null }), b: user.with({ errorMessage: "no user" }) }),
        [[{ a: {}, b: {} }, refused("missing@b.name", "b.name: no user")]],
      ),
      ...on(shape({ 'a"\n': ensureString }), [
        [{}, refused('missing@a"\n', '["a\\"\\n"]: undefined is not a string')],
      ]),
      [
        () => {
          const reads = [];
          const spy = (target) =>
            new Proxy(target, { get: (_, key) => (reads.push(key), target[key]) });
          check(
            spy({ id: "1", owner: spy({ name: null, more: 1 }) }),
            prepare(project.with({ unknownKeys: "keep" })),
          );
          return reads;
        },
        ["id", "owner", "name", "tags"],
      ],
      [
        () =>
          prepare(project)({
            get id() {
              throw new Error("a");
            },
            owner: {},
          }),
        refused("type@id missing@owner.name"),
      ],
    ],
    "__proto__, constructor and toString are data": [
      ...on(shape(oddFields), [
        [JSON.parse(ODD_KEYS), JSON.parse(ODD_KEYS)],
        ...[{}, new realm.Object()].map((value) => [
          value,
          refused("missing@__proto__ missing@constructor missing@toString"),
        ]),
      ]),
      ...on(shape(oddFields, { partial: true }), [
        [{}, {}],
        [JSON.parse(ODD_KEYS), JSON.parse(ODD_KEYS)],
      ]),
      ...on(shape({}, { unknownKeys: "keep" }), [[JSON.parse(ODD_KEYS), JSON.parse(ODD_KEYS)]]),
      ...on(shape({}, { unknownKeys: "deny" }), [
        [
          JSON.parse(ODD_KEYS),
          refused("unknown-key@__proto__ unknown-key@constructor unknown-key@toString"),
        ],
      ]),
      ...on(recordOf(ensureString), [[JSON.parse(ODD_KEYS), JSON.parse(ODD_KEYS)]]),
      ...[Object, realm.Object].map((Class) => [
        () => {
          const schema = prepare(shape({ admin: ensureBoolean.with({ default: false }) }));
          Class.prototype.admin = true;
          try {
            return [schema(new Class()).admin, schema.is(new Class())];
          } finally {
            delete Class.prototype.admin;
          }
        },
        [false, false],
      ]),
    ],
    "did you mean": calls(
      (key, fields) => suggestion(key, fields, prepare),
      [
        ...["timout", "timeoutt", "timeuot", "tineout", "TIMEOUT", "time_out", "Time-ou"].map(
          (key) => [key, ["retries", "timeout"], "timeout"],
        ),
        ["colour", ["timeout"], undefined],
        ["min", ["max"], undefined],
        ["ip", ["id"], undefined],
        ["ids", ["id"], "id"],
        ["fort", ["port", "sort"], undefined],
        ["Port", ["port", "sort"], "port"],
        [`timeout${"_".repeat(100)}`, ["timeout"], undefined],
      ],
    ),
  };
}

export default (realm) => plainAndCompiled(compile, (prepare) => rowsFor(prepare, realm));
