/* Shapes that are made from shapes, and forms as browsers and frameworks hand them over. */
import * as kit from "ensurekit";
import {
  calls,
  caught,
  counted,
  leaks,
  mistaken,
  plainAndCompiled,
  refused,
  SECRET,
} from "./harness.js";

const { arrayOf, check, compile, extend, lazy, looseKeys, nullable, omit, optional, pick } = kit;
const { parseArray, parseBoolean, parseForm, parseInteger, parseOneOf, parseString } = kit;
const { ensureNumber, ensureString, ensureValue, recordOf, refine, shape, tuple, union } = kit;

const query = (text) => new URLSearchParams(text);

function form(text) {
  const data = new FormData();
  for (const entry of query(text)) data.append(...entry);
  return data;
}

/** As Express and Fastify give a query: a repeated key is an array, and Fastify's has an odd prototype. */
function flat(text, prototype = Object.prototype) {
  const object = Object.create(prototype);
  for (const key of query(text).keys()) {
    const values = query(text).getAll(key);
    Object.defineProperty(object, key, {
      value: values.length > 1 ? values : values[0],
      enumerable: true,
      configurable: true,
    });
  }
  return object;
}

const CARRIERS = [query, form, flat, (text) => flat(text, Object.create(null))];

/** Each way to make a shape with the field `a` of one with `a` and `b`. */
const DERIVATIONS = [
  (base) => extend(omit(base, ["a", "b"]), { a: base.fields.a }),
  (base) => pick(base, ["a"]),
  (base) => omit(base, ["b"]),
];

function derivedRows(prepare) {
  const base = (options, a = ensureNumber) => shape({ a, b: ensureString }, options);
  const adult = refine(
    shape({ age: ensureNumber }, { strict: true }),
    ({ age }) => age > 17,
    "too young",
  );
  return {
    "a shape made from another keeps its rules": DERIVATIONS.flatMap((derive) => {
      const of = (...args) => prepare(derive(base(...args)));
      return [
        [
          () => of({ strict: true, unknownKeys: "deny" })({ a: "1", b: "" }),
          refused("type@a unknown-key@b"),
        ],
        [() => of({ partial: true })({}), {}],
        [() => leaks(() => of({ redact: true })({ a: SECRET })), false],
        [
          () => of({ messages: { missing: "none" }, name: "body" })({}),
          refused("missing@a", "body.a: none"),
        ],
        [() => caught(() => of({ errorCode: 4, Error: RangeError })({})).code, 4],
        [() => of({ locale: "de" }, parseInteger)({ a: "1.000" }), { a: 1000 }],
        [() => prepare(derive(looseKeys(base())))({ A: 1 }), { a: 1 }],
        [() => derive(prepare(base({ strict: true })))({ a: "1" }), refused("type@a")],
        [() => Object.keys(of().fields), ["a"]],
        ...[
          { default: {} },
          { makeDefault: Object },
          { defaultInput: { a: 1 } },
          { isOptional: true },
          { fallback: {} },
        ].map((options) => [() => of(options)(undefined), refused("missing")]),
        [() => of({ defaultInput: {} }, ensureNumber.with({ default: 1 }))(undefined), { a: 1 }],
        [() => "description" in kit.toJsonSchema(of({ description: "a and b" })), false],
      ];
    }),
    "extend keeps a refine, which pick and omit cannot": [
      ...calls(
        prepare(
          extend(
            refine(adult, () => true),
            { name: ensureString },
          ),
        ),
        [
          [
            { age: 18, name: "n" },
            { age: 18, name: "n" },
          ],
          [{ age: 5, name: "n" }, refused("custom", "too young")],
          [{ age: 18, name: 1 }, refused("type@name")],
        ],
      ),
      [() => prepare(extend(base(), { a: ensureString }))({ a: 1, b: 2 }), { a: "1", b: "2" }],
      [() => pick(adult, ["age"]), mistaken(/refine/)],
      [() => omit(adult, []), mistaken(/refine/)],
      [() => pick(base(), ["c"]), mistaken("Key c must be one of the shape's fields")],
      [() => omit(base(), ["toString"]), mistaken(/toString/)],
      [() => pick(base(), "a"), mistaken(/keys/)],
      [() => extend(optional(base()), {}), mistaken(/shape/)],
      [() => extend(base(), base()), mistaken(/fields/)],
      [() => extend(looseKeys(base()), { A: ensureString }), mistaken(/fields/)],
    ],
  };
}

function formRows(prepare) {
  /** Each case is `[text, result]`, for every carrier. */
  const reads = (fields, cases, options) =>
    cases.flatMap(([text, result]) =>
      CARRIERS.map((carry) => [
        () => prepare(parseForm(shape(fields, options)))(carry(text)),
        result,
        text.slice(0, 99),
      ]),
    );
  const ids = arrayOf(parseInteger).with({ default: [] });
  const items = arrayOf(shape({ qty: parseInteger }));
  const address = shape({ city: parseString, geo: shape({ lat: parseInteger }) });
  const tree = shape({ a: optional(lazy(() => tree)) });
  return {
    "parseForm fills what a name names": [
      ...reads({ ids }, [
        ...[
          "ids[]=1&ids[]=2",
          "ids=1&ids=2",
          "ids[0]=1&ids[1]=2",
          "ids.10=2&ids.9=1",
          `ids[${"9".repeat(30)}]=2&ids[999999999]=1`,
        ].map((text) => [text, { ids: [1, 2] }]),
        ["ids=1", { ids: [1] }],
        ["", { ids: [] }],
        ["ids[x]=1", refused("type@ids")],
      ]),
      ...reads(
        { prefs: shape({ news: parseBoolean.with({ default: false }) }, { defaultInput: {} }) },
        [
          ["prefs[news]=on", { prefs: { news: true } }],
          ["prefs.news=on", { prefs: { news: true } }],
          ["", { prefs: { news: false } }],
        ],
      ),
      ...reads({ items }, [
        ["items[0].qty=1&items.1[qty]=2", { items: [{ qty: 1 }, { qty: 2 }] }],
        [
          "items.0.qty=1&items[1].qty=x",
          refused("type@items.1.qty", "items[1].qty: x is not an integer"),
        ],
      ]),
      ...[arrayOf(parseString), optional(arrayOf(parseString))].flatMap((tag) =>
        reads({ tag }, [["tag=a,+b", { tag: ["a, b"] }]]),
      ),
      ...reads({ at: tuple([parseInteger.with({ default: 0 }), parseInteger]) }, [
        ["at[1]=5", { at: [0, 5] }],
        ["at=4&at=5", { at: [4, 5] }],
      ]),
      ...reads({ byDay: recordOf(ids) }, [
        ["byDay[5]=1&byDay[a.b][]=2", { byDay: { 5: [1], "a.b": [2] } }],
      ]),
      ...reads({ "a.b": parseInteger }, [["a.b=1", { "a.b": 1 }]]),
      ...reads({ json: kit.parseJson(ids) }, [["json=[1]", { json: [1] }]]),
      ...reads({ user: looseKeys(shape({ tagIds: ids })) }, [
        ["user[tag_ids]=1", { user: { tagIds: [1] } }],
      ]),
      ...reads({ to: union(parseOneOf(["all"]), ids) }, [
        ["to=all", { to: "all" }],
        ["to=1", { to: [1] }],
      ]),
      ...reads(
        {
          by: union(
            shape({ is: parseOneOf(["one"]), id: parseInteger }),
            shape({ is: parseOneOf(["many"]), id: ids }),
          ),
        },
        [
          ["by.is=one&by.id=1", { by: { is: "one", id: 1 } }],
          ["by.is=many&by.id=1", { by: { is: "many", id: [1] } }],
        ],
      ),
      ...reads(
        {},
        [["a[b]=1&c=2&c=3&d[]=4&e[=5", { a: { b: "1" }, c: ["2", "3"], d: ["4"], "e[": "5" }]],
        { unknownKeys: "keep" },
      ),
      ...reads({}, [["a[b]=1", refused("unknown-key@a")]], { unknownKeys: "deny" }),
    ],
    "parseForm refuses what is in doubt": [
      ...reads({ ok: parseBoolean, n: parseInteger }, [
        [
          "ok=0&ok=1&n=x",
          refused("ambiguous@ok type@n", /ok is not a single value: its key is repeated/),
        ],
        ["ok=1&ok[a]=1&n=1", refused("ambiguous@ok", /names below it/)],
        ["ok=1&n=1&other=1&other[a]=1", { ok: true, n: 1 }],
      ]),
      ...reads({ items }, [
        ["items[][qty]=1", refused("ambiguous@items", /number the items/)],
        ["items[0][qty]=1&items[0].qty=2", refused("ambiguous@items.0.qty")],
        ["items[]=1&items[0][qty]=2", refused("ambiguous@items")],
      ]),
      ...reads({ any: ensureValue }, [["any=1&any.a=1", refused("ambiguous@any")]]),
      [
        () =>
          check(query(`a${".a".repeat(600)}=`), prepare(parseForm(tree))).issues.map(
            ({ code }) => code,
          ),
        ["limit"],
      ],
      [
        () => {
          const rule = counted(() => true);
          check(query("a=1&a=2"), prepare(parseForm(refine(shape({ a: ensureString }), rule))));
          return rule.calls;
        },
        0,
      ],
      [
        () => {
          const schema = prepare(parseForm(shape({ a: recordOf(recordOf(ensureValue)) })));
          const { a } = schema(
            query("a[__proto__][x]=1&a[constructor][prototype][x]=1&__proto__[x]=1"),
          );
          return [{}.x, a.x, Object.keys(a)];
        },
        [undefined, undefined, ["__proto__", "constructor"]],
      ],
      [() => parseForm(ids), mistaken(/shape/)],
    ],
    "parseForm gives a field what a plain shape would give it": [
      ...reads({ ids: parseArray.with({ ensureItem: parseInteger, default: [0] }) }, [
        ["ids=10,200,300", { ids: [10, 200, 300] }],
        ["ids=", { ids: [0] }],
        ["ids=1&ids=2", { ids: [1, 2] }],
      ]),
      ...reads({ tags: parseArray.with({ separator: ";" }) }, [
        ["tags=a;b", { tags: ["a", "b"] }],
        ["tags[]=a;b", { tags: ["a;b"] }],
        ["tags[0]=a;b", { tags: ["a;b"] }],
      ]),
      ...reads({ rows: arrayOf(parseArray) }, [
        ["rows[0]=a,b&rows[1]=c", { rows: [["a", "b"], ["c"]] }],
      ]),
      ...reads(
        {
          a: parseInteger.with({ fallback: 0 }),
          o: optional(shape({ a: parseInteger.with({ fallback: 0 }) })),
        },
        [
          ["a=1&a=2&o.a=1&o.a=2", { a: 0, o: { a: 0 } }],
          ["a=1&a.b=2", { a: 0 }],
        ],
      ),
      ...reads({ a: parseInteger.with({ errorMessage: "Pick one" }) }, [
        ["a=1&a=2", refused("ambiguous@a", "a: Pick one")],
        ["a=1&a.b=2", refused("ambiguous@a", "a: Pick one")],
      ]),
      ...reads({ a: ensureString }, [
        ["a[]=1", { a: "1" }],
        ["a[]=1&a[]=2", refused("ambiguous@a")],
      ]),
      ...reads({ any: ensureValue }, [
        ["any[]=1", { any: ["1"] }],
        ["any.a=1&any.a=2&any.b[]=3&any.c=4", { any: { a: ["1", "2"], b: ["3"], c: "4" } }],
      ]),
      ...reads({ p: tuple([parseInteger, parseInteger]) }, [["p[1]=5&p[2]=7", { p: [5, 7] }]]),
      ...reads({ logLevel: parseString }, [
        ["LOG_LEVEL=a", refused("missing@logLevel", /looseKeys/)],
      ]),
      ...reads({ o: looseKeys(shape({ noProxy: parseString })) }, [
        ["o.NO_PROXY=a&o.no_proxy=a", { o: { noProxy: "a" } }],
        ["o.NO_PROXY=a&o.no_proxy=b", refused("ambiguous@o.noProxy")],
      ]),
      ...reads({ o: union(shape({ a: kit.ensureInteger }), shape({ a: ensureString })) }, [
        ["o.a=1", { o: { a: "1" } }],
      ]),
      ...reads({ o: parseForm(shape({ ids })) }, [
        ["o.ids[1]=2&o.ids[0]=1", { o: { ids: [1, 2] } }],
      ]),
      ...CARRIERS.map((carry) => [
        () =>
          prepare(parseForm(union(shape({ a: parseString }), shape({ b: parseString }))))(
            carry("a=1"),
          ),
        { a: "1" },
      ]),
    ],
    "parseForm puts nothing of its own in a result": [
      ...[
        union(shape({ a: parseString }), kit.ensureObject),
        kit.asIs(shape({})),
        shape({}, { unknownKeys: "keep" }),
        kit.ensurePlainObject,
        kit.parseJson(shape({}, { unknownKeys: "keep" })),
        kit.match(kit.isPlainObject),
        kit.defineType({ name: "an object", is: kit.isPlainObject }).ensure,
      ].flatMap((o) => reads({ o }, [["o.b=2&o.c.d=3", { o: { b: "2", c: { d: "3" } } }]])),
      ...reads({ o: union(shape({ c: shape({}), x: parseString }), kit.ensureObject) }, [
        ["o.c.d=3", { o: { c: { d: "3" } } }],
      ]),
      ...[
        kit.ensureArray,
        parseArray,
        union(arrayOf(shape({ x: parseString })), kit.ensureArray),
      ].flatMap((list) => reads({ list }, [["list[0].a=1", { list: [{ a: "1" }] }]])),
      ...reads({ list: parseArray }, [["list.a=1", { list: [{ a: "1" }] }]]),
      ...reads({ o: kit.ensurePlainObject.with({ ensurePropertyValue: ids }) }, [
        ["o.a=1", { o: { a: [1] } }],
      ]),
      ...reads({ text: ensureString }, [
        ["text.a=1", refused("type@text", "text: an object is not a string")],
      ]),
      ...reads({}, [["a=1&a.b=2", refused("ambiguous@a")]], { unknownKeys: "keep" }),
      ...reads({ o: kit.asIs(shape({ a: ensureString })) }, [
        ["o.a=1&o.a=2", refused("ambiguous@o.a")],
      ]),
    ],
    "a group whose inputs are all blank": [
      ...[
        [optional(address), {}],
        [address.with({ default: 0 }), { address: 0 }],
        [nullable(address), { address: null }],
        [optional(nullable(address)), {}],
        [address, refused("missing@address.city missing@address.geo.lat")],
      ].flatMap(([field, result]) =>
        reads({ address: field }, [["address.city=+&address.geo.lat=", result]]),
      ),
      ...reads({ address: optional(address) }, [
        ["address.city=Oslo&address.geo.lat=", refused("missing@address.geo.lat")],
      ]),
      ...reads({ items: arrayOf(optional(shape({ qty: parseInteger }))) }, [
        ["items[0].qty=&items[1].qty=2", { items: [undefined, { qty: 2 }] }],
      ]),
      ...reads({ any: ensureValue }, [["any.a.b=", { any: { a: { b: "" } } }]]),
      ...calls(prepare(parseForm(shape({ address: optional(address) }))), [
        [{ address: { city: "", geo: { lat: [""] } } }, {}],
        [{ address: {} }, refused("missing@address.city missing@address.geo")],
        [
          { address: { city: null, geo: { lat: "" } } },
          refused("missing@address.city missing@address.geo.lat"),
        ],
      ]),
    ],
    "parseForm takes what a framework has nested or loaded": [
      ...calls(prepare(parseForm(shape({ items, prefs: shape({ ids }) }))), [
        [
          { items: [{ qty: "1" }], prefs: { ids: "2" } },
          { items: [{ qty: 1 }], prefs: { ids: [2] } },
        ],
        [
          { items: { 30: { qty: 1 } }, prefs: {} },
          { items: [{ qty: 1 }], prefs: { ids: [] } },
        ],
        [
          { items: [], prefs: { ids: [] } },
          { items: [], prefs: { ids: [] } },
        ],
        [
          { items: [], prefs: {}, "prefs[ids]": "1" },
          { items: [], prefs: { ids: [1] } },
        ],
        [null, refused("missing")],
        [Promise.resolve({}), refused("type", /promise/)],
      ]),
      ...calls(prepare(parseForm(shape({ file: kit.ensureBlob, more: arrayOf(kit.ensureBlob) }))), [
        [
          { file: new File([], ""), more: [new File([], "")] },
          refused("missing@file missing@more"),
        ],
      ]),
      [
        () => [{ ids: [1] }, { "ids[]": 1 }].map(prepare(parseForm(shape({ ids }))).is),
        [true, false],
      ],
    ],
    "what people send is not refused, and does not vanish": [
      ...calls(prepare(shape({ ids, text: parseArray.with({ default: [] }) })), [
        [query("ids[]=1&ids[]=2&text[]=a,b"), { ids: [1, 2], text: ["a,b"] }],
        [form("ids=1&ids[]=2"), { unknownKeys: "deny" }, { ids: [1, 2], text: [] }],
      ]),
      [() => prepare(looseKeys(shape({ tagIds: ids })))(query("tag_ids[]=1")), { tagIds: [1] }],
      [() => prepare(shape({ "ids[]": ids, ids }))(query("ids[]=1")), { "ids[]": [1], ids: [] }],
      ...calls(prepare(shape({ at: nullable(kit.parseDate) })), [
        [{ at: " " }, { at: null }],
        [{}, refused("missing@at")],
      ]),
      [() => prepare(union(nullable(parseInteger), ensureString))(""), ""],
      ...calls(prepare(looseKeys(shape({ noProxy: parseString }, { unknownKeys: "deny" }))), [
        [{ NO_PROXY: "a", no_proxy: "a" }, { noProxy: "a" }],
        [query("NO_PROXY=a&no_proxy=a"), { noProxy: "a" }],
        [{ NO_PROXY: "a", no_proxy: "a", noproxy: "b" }, refused("ambiguous@noProxy")],
      ]),
      ...calls(
        (fields, value) =>
          check(value, prepare(shape(fields)), { messages: { missing: "%n is required" } })
            .issues[0].message,
        [
          [{ email: ensureString }, {}, "email is required"],
          [{ email: ensureString.with({ name: "Address" }) }, {}, "Address is required"],
          [
            {
              user: shape({
                tags: arrayOf(optional(ensureString)),
                email: refine(ensureString, Boolean),
              }),
            },
            { user: { tags: [] } },
            "email is required",
          ],
          [{ tags: arrayOf(ensureString) }, { tags: [null] }, "tags is required"],
        ],
      ),
    ],
  };
}

export const formTables = () =>
  plainAndCompiled(compile, (prepare) => ({ ...derivedRows(prepare), ...formRows(prepare) }));
