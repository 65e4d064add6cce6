import {
  arrayOf,
  check,
  coerceString,
  compile,
  ensureBoolean,
  ensureDate,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureString,
  instanceOf,
  isNumber,
  isString,
  lazy,
  oneOf,
  parseInteger,
  parseNumber,
  recordOf,
  refine,
  shape,
  tuple,
  union,
  withArguments,
} from "ensurekit";
import { calls, caught, mistaken, plainAndCompiled, refused, show } from "./harness.js";

const user = shape({ name: ensureString, tags: arrayOf(ensureString).with({ default: [] }) });
const project = shape({ id: ensureInteger, owner: user });
const list = shape({ next: lazy(() => list).with({ isOptional: true }) });
const json = union(
  ensureString,
  ensureNumber,
  oneOf([null]),
  arrayOf(lazy(() => json)),
  recordOf(lazy(() => json)),
);
const forked = union(
  ...["a", "b"].map((tag) =>
    shape({ next: lazy(() => forked).with({ isOptional: true }), tag: oneOf([tag]) }),
  ),
);
const pet = union(
  shape({ kind: oneOf(["cat"]), lives: ensureInteger }),
  shape({ kind: oneOf(["dog"]), name: ensureString }),
);
const ODD_KEYS = '{"__proto__":"a","constructor":"b","toString":"c"}';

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

/** Each row runs on the schema as it is built, and compiled. */
function rowsFor(prepare, realm) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = (schema, good, bad) => [
    () => [good.map(prepare(schema).is), bad.map(prepare(schema).is)],
    [good.map(() => true), bad.map(() => false)],
    show([good, bad]),
  ];
  const oddFields = Object.fromEntries(
    Object.keys(JSON.parse(ODD_KEYS)).map((key) => [key, ensureString]),
  );
  return {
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
    containers: [
      ...on(arrayOf(ensureInteger), [
        [Object.freeze(["1", -0]), [1, 0]],
        [Object.assign([], { 1: 1 }), refused("missing@0")],
        [new Set(), refused("type")],
      ]),
      [
        () => caught(() => prepare(arrayOf(user))(Array(500).fill({ tags: [null] }))).issues.length,
        100,
      ],
      ...on(tuple([ensureString, ensureInteger]), [
        [
          [1, "2"],
          ["1", 2],
        ],
        [[1], refused("length")],
        [[1, 2, 3], refused("length")],
        [[null, "a"], refused("missing@0 type@1")],
      ]),
      ...on(tuple([ensureString, ensureInteger.with({ default: 5 })]), [
        [["a"], ["a", 5]],
        [[], refused("length", /1 to 2/)],
      ]),
      ...on(recordOf(user), [
        [{ a: { name: 1 } }, { a: { name: "1", tags: [] } }],
        [{ a: {} }, refused("missing@a.name")],
        [new Map(), refused("type")],
      ]),
    ],
    union: [
      ...on(union(ensureString, ensureNumber), [
        [1, 1],
        ["1", "1"],
        [true, "true"],
        [true, { strict: true }, refused("type", "true is not a string or a number")],
        [null, refused("missing")],
        [null, { default: 0 }, 0],
      ]),
      ...on(union(ensureNumber.with({ fallback: 0 }), ensureString), [
        ["a", "a"],
        [{}, 0],
      ]),
      ...on(union(ensureDate, ensureNumber.with({ min: 5 })), [
        [1, { name: "size" }, refused("range", /size/)],
      ]),
      ...on(union(ensureInteger, ensureNumber), [
        [1.5, 1.5],
        [-0, 0],
      ]),
      ...on(
        union(
          shape({ id: ensureString, on: ensureBoolean.with({ default: true }) }),
          shape({ id: ensureNumber, on: ensureBoolean.with({ default: false }) }),
        ),
        [[{ id: 1 }, { id: 1, on: false }]],
      ),
      ...on(union(ensureDate, project, arrayOf(user)), [
        [{ id: 1, owner: {} }, refused("missing@owner.name")],
      ]),
      ...on(pet, [
        [{ kind: "dog", lives: 1 }, refused("missing@name")],
        [
          { kind: "dog", name: 1 },
          { kind: "dog", name: "1" },
        ],
      ]),
      ...on(json, [
        [{ a: [1, null, { b: "c" }] }, { a: [1, null, { b: "c" }] }],
        [{ a: { b: Symbol() } }, refused("type@a.b")],
      ]),
    ],
    "oneOf, instanceOf and refine": [
      ...on(oneOf(["a", 1, null]), [
        [null, null],
        ["1", refused("type", '1 is not one of "a", 1, null: it is a string')],
        [undefined, refused("missing")],
        [null, { default: "a" }, "a"],
      ]),
      ...on(oneOf({ 0: "Up", 1: "Down", Up: 0, Down: 1, Left: "Up" }), [
        [0, 0],
        ["Up", "Up"],
        ["Down", refused("type")],
      ]),
      ...on(oneOf([NaN]), [[NaN, NaN]]),
      ...on(instanceOf(Date), [
        [new Date(0), new Date(0)],
        [0, refused("type", "0 is not an instance of Date")],
      ]),
      ...on(
        refine(ensureInteger, (number) => number > 1, "%n is %v"),
        [
          ["2", 2],
          ["1", { name: "size" }, refused("custom", "size is 1")],
          ["a", { name: "size" }, refused("type", "Expected an integer for size, received a")],
        ],
      ),
      ...on(shape({ a: refine(user, ({ name }) => name.a.b) }), [
        [{ a: { name: "a" } }, refused("custom@a")],
        [{ a: {} }, refused("missing@a.name")],
      ]),
      ...on(
        refine(ensureString, async () => false),
        [["a", mistaken(/synchronous/)]],
      ),
      [
        () =>
          caught(() => prepare(refine(ensureString.with({ errorCode: "E" }), () => true))(null))
            .code,
        "E",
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
    is: [
      guards(
        user,
        [{ name: "a", tags: [], more: 1 }],
        [{ name: "a" }, { name: 1, tags: [] }, null, []],
      ),
      guards(user.with({ unknownKeys: "deny", partial: true }), [{}, { name: "a" }], [{ more: 1 }]),
      guards(
        shape({ a: ensureInteger.with({ isOptional: true }) }),
        [{ a: null }, { a: -0 }],
        [{}, { a: 1.5 }],
      ),
      guards(
        arrayOf(parseNumber.with({ default: "auto", fallback: false })),
        [[1, "auto", false]],
        [["1"], [null], [""]],
      ),
      guards(
        arrayOf(ensureString).with({ denyEmpty: true, default: [] }),
        [[], ["a"]],
        [null, [1]],
      ),
      guards(
        tuple([ensureString, ensureString.with({ default: undefined })]),
        [["a", undefined]],
        [["a"]],
      ),
      guards(
        arrayOf(ensureIterable.with({ ensureItem: Number })),
        [[[1]]],
        [[new Set([1])], [["1"]]],
      ),
      guards(pet, [{ kind: "dog", name: "a" }], [{ kind: "dog", name: 1 }]),
    ],
    "check and ~standard": [
      [() => check({ name: 1 }, prepare(user)), { ok: true, value: { name: "1", tags: [] } }],
      [
        () => check({ name: 1 }, prepare(user), { strict: true }),
        { ok: false, issues: [{ code: "type", path: ["name"], message: "1 is not a string" }] },
      ],
      [
        () =>
          check({}, prepare(user), {
            Error: function () {
              throw new Error("built");
            },
          }).ok,
        false,
      ],
      [() => prepare(user)["~standard"].validate({ name: 1 }), { value: { name: "1", tags: [] } }],
      [
        () =>
          prepare(user).with({ strict: true })["~standard"].validate({ name: 1 }).issues[0].path,
        ["name"],
      ],
      [() => Object.keys(prepare(user).with({ name: "a" }).fields), ["name", "tags"]],
    ],
  };
}

function greet(name, options, ...rest) {
  return [this, name, options, rest];
}

const wrapped = withArguments({ name: ensureString, options: user.with({ default: {} }) }, greet);

export const schemaTables = (realm) => ({
  ...plainAndCompiled(compile, (prepare) => rowsFor(prepare, realm)),
  "schema: withArguments": [
    [
      () => wrapped.call("this", 1, { name: 2 }, 3, 4),
      ["this", "1", { name: "2", tags: [] }, [3, 4]],
    ],
    [() => wrapped(1), [undefined, "1", {}, []]],
    [() => [wrapped.name, wrapped.length], [greet.name, 2]],
    [() => wrapped(), refused("missing@name", "Expected a string for name, received undefined")],
    [
      () => wrapped(null, { name: "a", tags: [null] }),
      refused("missing@name missing@options.tags.0", /options\.tags\[0\]: null/),
    ],
    [
      () => caught(() => withArguments({ a: ensureString.with({ errorCode: "E" }) }, greet)()).code,
      "E",
    ],
  ],
  "schema: what is no schema is refused at once": [
    ...[
      () => shape({ a: isString }),
      () => arrayOf(isString),
      () => tuple([String]),
      () => recordOf(coerceString),
      () => union(ensureString, isNumber),
      () => refine(isString, isString),
      () => check(1, isString),
      () => compile(isString),
      () => withArguments({ a: isString }, greet),
      () => lazy(() => isString)(1),
    ].map((action) => [action, mistaken(/defineType/)]),
    ...[
      () => shape(null),
      () => shape([ensureString]),
      () => tuple(ensureString),
      () => union(),
      () => oneOf([]),
      () => oneOf("ab"),
      () => instanceOf(() => {}),
      () => lazy(ensureString),
      () => refine(ensureString),
      () => withArguments({}),
      () => withArguments({ 1: ensureString }, greet),
      () => arrayOf(ensureString, { minLength: -1 }),
    ].map((action) => [action, mistaken(/must be/)]),
  ],
});
