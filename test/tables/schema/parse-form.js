import * as kit from "ensurekit";
import {
  arrayOf,
  asIs,
  check,
  compile,
  ensureArray,
  ensureDate,
  ensureObject,
  ensureString,
  ensureValue,
  lazy,
  looseKeys,
  nullable,
  oneOf,
  optional,
  parseArray,
  parseBoolean,
  parseForm,
  parseInteger,
  parseOneOf,
  parseString,
  recordOf,
  refine,
  shape,
  toJsonSchema,
  tuple,
  union,
} from "ensurekit";
import { calls, counted, mistaken, plainAndCompiled, refused } from "../harness.js";
import { formData, query } from "../inputs.js";

const ids = arrayOf(parseInteger);

/** Shows that a repeated key has reached the field: it gives 0 where a plain object would be rejected. */
const lenient = shape({ n: parseInteger.with({ fallback: 0 }) });

const keeping = (fields) => shape(fields, { unknownKeys: "keep" });

function cyclic() {
  const object = {};
  return Object.assign(object, { a: object, b: object });
}

const form = (text) => formData(...query(text));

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

/** The `value` that a message function gets, for each issue. */
function valuesSeen(schema, input) {
  const seen = [];
  const record = ({ value }) => void seen.push(value);
  check(input, schema, { messages: { type: record, denyEmpty: record, minLength: record } });
  return seen;
}

const notes = shape({ footer: ensureString.with({ default: "Thanks" }) }, { defaultInput: {} });

const post = shape({ title: parseString, status: parseString.with({ default: "draft" }) });

function rowsFor(prepare) {
  /** Each case is `[schema, input, result]` for the field `o`. Text stands for a query. */
  const field = (cases) =>
    cases.map(([o, input, result]) => [
      () => prepare(parseForm(shape({ o })))(typeof input === "string" ? query(input) : input).o,
      result,
      typeof input === "string" ? input : Object.keys(input).join(),
    ]);
  const tagged = union(
    shape({ is: oneOf(["list"]), at: ids }),
    shape({ is: oneOf(["map"]), at: recordOf(parseInteger) }),
  );
  const kept = { a: "1" };
  const tree = recordOf(lazy(() => tree));
  /** Each case is `[text, result]`, for every carrier. */
  const reads = (fields, cases, options) =>
    cases.flatMap(([text, result]) =>
      CARRIERS.map((carry) => [
        () => prepare(parseForm(shape(fields, options)))(carry(text)),
        result,
        text.slice(0, 99),
      ]),
    );
  const idsOrNone = arrayOf(parseInteger).with({ default: [] });
  const items = arrayOf(shape({ qty: parseInteger }));
  const address = shape({ city: parseString, geo: shape({ lat: parseInteger }) });
  const optionalTree = shape({ a: optional(lazy(() => optionalTree)) });
  return {
    "the fields inside a form get their own values": field([
      [recordOf(parseInteger.with({ fallback: 0 })), "o.n=1&o.n=2", { n: 0 }],
      [arrayOf(lenient), "o[0].n=1&o[0].n=2", [{ n: 0 }]],
      [parseArray.with({ ensureItem: lenient }), "o[0].n=1&o[0].n=2", [{ n: 0 }]],
      [
        kit.ensurePlainObject.with({ ensurePropertyValue: lenient }),
        "o.a.n=1&o.a.n=2",
        { a: { n: 0 } },
      ],
      [keeping({ a: lenient }), "o.a.n=1&o.a.n=2", { a: { n: 0 } }],
      [union(kit.ensureDate, lenient), "o.n=1&o.n=2", { n: 0 }],
      [union(kit.ensureDate, shape({ a: lenient })), "o.a.n=1&o.a.n=2", { a: { n: 0 } }],
      [union(kit.ensureDate, arrayOf(lenient)), "o[0].n=1&o[0].n=2", [{ n: 0 }]],
      [union(shape({ a: ids }), arrayOf(lenient)), "o[0].n=1&o[0].n=2", [{ n: 0 }]],
      [union(recordOf(ensureValue), arrayOf(lenient)), "o[0].n=1&o[0].n=2", [{ n: 0 }]],
      [
        looseKeys(shape({ userInfo: lenient })),
        "o.user_info.n=1&o.user_info.n=2",
        { userInfo: { n: 0 } },
      ],
      [tuple([lenient, ids]), "o[0].n=1&o[1]=2", [{ n: 1 }, [2]]],
      [kit.parseJson(ids), "o=[1]&o=[2]", refused("ambiguous@o")],
      [shape({}), "o[]=1&o[]=2", refused("ambiguous@o")],
      [looseKeys(shape({ userInfo: lenient })), "o.user_info.n=1", { userInfo: { n: 1 } }],
      [looseKeys(shape({ aB: ensureString })), "o.a_b=1&o.A_B=2", refused("ambiguous@o.aB")],
      [keeping({ aB: optional(shape({})) }), "o.a_b.x=1", { a_b: { x: "1" } }],
      [
        shape({ a: nullable(parseString) }),
        { "o.a": null, "o[a]": null },
        refused("ambiguous@o.a"),
      ],
      [shape({ a: shape({}) }), { "o.a": {}, "o[a]": {} }, refused("ambiguous@o.a")],
      [optional(shape({})), { o: cyclic() }, {}],
      [
        union(keeping({ x: parseString }), shape({ n: parseInteger })),
        "o.n=1&o.n.a=2",
        refused("ambiguous@o.n"),
      ],
      [
        union(shape({ x: parseString }), shape({ y: parseString })),
        "o.x=1&o.y=1&o.y.a=2&o.y=3",
        { x: "1" },
      ],
      [shape({ a: parseString }), "o.a=1&o.A=1&o.A=2", { a: "1" }],
      [shape({ a_b: optional(shape({})), c: optional(ids) }), "o.aB.x=1", {}],
    ]),
    "a tag tells how a name is nested": field([
      [
        union(shape({ is: oneOf(["a"]), at: ids }), kit.ensureDate),
        "o.is=b&o.at[0]=1",
        refused("type@o.is"),
      ],
      [tagged, "o.is=list&o.at[5]=1", { is: "list", at: [1] }],
      [tagged, "o.is=map&o.at[5]=1", { is: "map", at: { 5: 1 } }],
      [union(tagged, kit.ensureDate), "o.is=map&o.at[5]=1", { is: "map", at: { 5: 1 } }],
      [
        union(shape({ is: oneOf(["a"]).with({ default: "a" }), at: ids }), lenient),
        "o.at[5]=1",
        { is: "a", at: [1] },
      ],
      [
        union(shape({ n: parseInteger, at: ids }), shape({ at: recordOf(parseInteger) })),
        "o.n=x&o.at[5]=1",
        refused("type@o.n"),
      ],
      [union(tagged, kit.ensureDate), "o.is=other&o.at[0][]=1&o.at[0][]=2", refused("type@o.is")],
    ]),
    "what may be kept as it is, is plain data": field([
      [
        union(shape({ a: asIs(shape({})) }), shape({ a: shape({}), x: ids })),
        "o.a.b=1",
        { a: { b: "1" } },
      ],
      [asIs(arrayOf(shape({}))), "o[0].a=1", [{ a: "1" }]],
      [union(arrayOf(shape({ x: ids })), ensureObject), "o[0].a=1", [{ a: "1" }]],
      [kit.ensureArrayLike, "o.length=0", { length: "0" }],
      [union(shape({ x: ids }), kit.ensureIterable), "o.a=1", refused("missing@o.x")],
      [ensureArray.with({ ensureItem: (item) => item }), "o[0].a=1", [{ a: "1" }]],
      [ensureObject, "o[]=1", ["1"]],
      [ensureValue, "o[0]=1", { 0: "1" }],
      [ensureValue, { o: { a: undefined } }, { a: undefined }],
      [ensureValue, { o: { a: "1" }, "o.b": "2" }, { b: "2", a: "1" }],
    ]),
    "lists in a form": field([
      [ids, "o[0]=1&o[x]=2", refused("type@o")],
      [ids, { o: {} }, refused("type@o")],
      [optional(ids), { o: null }, undefined],
      [nullable(ids), { o: null }, null],
      [arrayOf(nullable(parseInteger)), { o: null, "o[]": null }, [null, null]],
      [parseString, { o: undefined, "o[]": undefined }, refused("missing@o")],
      [arrayOf(shape({ ids })), { o: [{ ids: "1" }] }, [{ ids: [1] }]],
      [arrayOf(union(parseInteger, shape({ ids }))), { o: ["1", { ids: "2" }] }, [1, { ids: [2] }]],
      [arrayOf(shape({ ids })), { o: [{ ids: "1" }, { ids: "2" }] }, [{ ids: [1] }, { ids: [2] }]],
      [union(kit.ensureDate, shape({ ids })), { o: { ids: "1" } }, { ids: [1] }],
      [union(ids, tuple([optional(parseString), parseString])), "o[1]=a", [undefined, "a"]],
      [arrayOf(optional(parseInteger)), "o[0]=1&o[2]=2", [1, 2]],
      [
        looseKeys(shape({ tagIds: ids })),
        "o.tag_ids[]=1&o.TAG_IDS[]=1",
        refused("ambiguous@o.tagIds"),
      ],
      [
        looseKeys(shape({ aB: nullable(ensureString), c: shape({}) })),
        { o: { a_b: null, C: { d: 1 } } },
        { aB: null, c: {} },
      ],
      [
        arrayOf(ensureString),
        "o[0]=1&o[1]=2&o[1].a=3",
        refused("ambiguous@o.1", "o[1]: o is not a single value: there are also names below it"),
      ],
      [
        ensureString.with({ redact: true, name: "x" }),
        "o=1&o.a=2",
        refused("ambiguous@o", /^o: o is not a single value/),
      ],
      [union(oneOf(["1"]), parseString, ids), "o=1", "1"],
      [
        union(parseArray.with({ strict: true }), arrayOf(kit.ensureDate), ensureString),
        "o[]=1",
        ["1"],
      ],
      [union(ensureValue, arrayOf(kit.ensureDate)), "o=1", "1"],
      [
        union(ids, parseArray.with({ ensureItem: parseInteger, separator: ";" })),
        "o=1;2",
        refused("type@o.0"),
      ],
    ]),
    "a blank group in a union is missing only if every member that has it lets it be": field([
      [union(shape({ g: optional(shape({ a: parseString })) }), shape({ x: ids })), "o.g.a=", {}],
      [union(arrayOf(optional(shape({ a: parseString }))), kit.ensureDate), "o[0].a=", [undefined]],
      ...[optional, nullable].map((wrap) => [
        union(
          shape({ g: wrap(shape({ a: ensureString })), x: ids }),
          shape({ g: shape({ a: ensureString }) }),
        ),
        "o.g.a=",
        { g: { a: "" } },
      ]),
    ]),
    "files in a form": [
      ...calls(
        (files) => prepare(parseForm(shape({ o: arrayOf(kit.ensureBlob) })))({ o: files }).o.length,
        [
          [new File(["a"], "a"), 1],
          [[new File(["a"], "a"), new File([], "")], 1],
        ],
      ),
    ],
    "what parseForm is given": [
      ...calls(prepare(parseForm(keeping({}))), [
        [query("[a]=1&.b=2"), { "[a]": "1", ".b": "2" }],
        [
          Object.create(
            { __proto__: null, constructor: Object },
            { "a.b": { value: "1", enumerable: true } },
          ),
          { "a.b": "1" },
        ],
        [Object.setPrototypeOf([], null), refused("type")],
      ]),
      [
        () =>
          prepare(parseForm(shape({ a: shape({}) })))({
            a: Object.defineProperty({}, "b", { get: () => null.c, enumerable: true }),
          }),
        refused("type", /readable/),
      ],
      [() => prepare(parseForm(shape({ o: ensureValue })))({ o: kept }).o === kept, true],
      [() => prepare(parseForm(lazy(() => 5)))(query("a=1")), mistaken(/lazy/)],
      ...[499, 500].map((depth) => [
        () =>
          check(query(`a${".a".repeat(depth)}=1`), prepare(parseForm(shape({ a: ensureValue }))))
            .ok,
        depth < 500,
      ]),
      [() => prepare(parseForm(recordOf(parseInteger)))(query("a=1")), { a: 1 }],
      [
        () => prepare(parseForm(union(shape({ "a.b": ids }), shape({ c: ids }))))(query("a.b=1")),
        { "a.b": [1] },
      ],
      [() => prepare(parseForm(shape({ a: ids }, { default: 1 })).with({ default: 2 }))(null), 2],
      [() => prepare(parseForm(shape({ a: ids })).with({ fallback: 0 }))(query("")), 0],
      [() => check(cyclic(), prepare(parseForm(tree))).issues.map(({ code }) => code), ["limit"]],
      [
        () => {
          const source = counted(() => lenient);
          const read = prepare(parseForm(lazy(source)));
          return [source.calls, read(query("n=1"))];
        },
        [0, { n: 1 }],
      ],
    ],
    "reading a form or a request is a conversion": [
      [
        () => prepare(union(parseForm(shape({ a: ensureString })), ensureObject))({ a: "1", b: 2 }),
        { a: "1", b: 2 },
      ],
      ...[parseForm(shape({ a: ensureString })), shape({ a: ensureString })].map((member) => [
        () =>
          prepare(union(union(member, kit.ensureDate, { ordered: true }), ensureObject))(
            query("a=1"),
          ) instanceof URLSearchParams,
        true,
      ]),
      [
        () =>
          prepare(
            union(union(parseForm(shape({})), kit.ensureDate, { ordered: true }), ensureObject),
          )(kept),
        kept,
      ],
      [
        () =>
          prepare(union(parseForm(shape({ a: ensureString })), shape({ a: kit.ensureNumber })))(
            kept,
          ),
        { a: "1" },
      ],
      [() => prepare(recordOf(ensureString)).is(query("a=1")), false],
      [() => prepare(shape({ id: optional(ids) }))(query("idxy=1")), {}],
      [
        () =>
          prepare(shape({ a: optional(parseString) }))({
            __proto__: { [Symbol.toStringTag]: "FormData" },
            a: "1",
          }),
        { a: "1" },
      ],
    ],
    "parseForm fills what a name names": [
      ...reads({ ids: idsOrNone }, [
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
      ...reads({ byDay: recordOf(idsOrNone) }, [
        ["byDay[5]=1&byDay[a.b][]=2", { byDay: { 5: [1], "a.b": [2] } }],
      ]),
      ...reads({ "a.b": parseInteger }, [["a.b=1", { "a.b": 1 }]]),
      ...reads({ json: kit.parseJson(idsOrNone) }, [["json=[1]", { json: [1] }]]),
      ...reads({ user: looseKeys(shape({ tagIds: idsOrNone })) }, [
        ["user[tag_ids]=1", { user: { tagIds: [1] } }],
      ]),
      ...reads({ to: union(parseOneOf(["all"]), idsOrNone) }, [
        ["to=all", { to: "all" }],
        ["to=1", { to: [1] }],
      ]),
      ...reads(
        {
          by: union(
            shape({ is: parseOneOf(["one"]), id: parseInteger }),
            shape({ is: parseOneOf(["many"]), id: idsOrNone }),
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
          check(query(`a${".a".repeat(600)}=`), prepare(parseForm(optionalTree))).issues.map(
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
      [() => parseForm(idsOrNone), mistaken(/shape/)],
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
      ...reads({ o: parseForm(shape({ ids: idsOrNone })) }, [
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
      ...reads({ o: kit.ensurePlainObject.with({ ensurePropertyValue: idsOrNone }) }, [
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
      ...calls(prepare(parseForm(shape({ items, prefs: shape({ ids: idsOrNone }) }))), [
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
        () => [{ ids: [1] }, { "ids[]": 1 }].map(prepare(parseForm(shape({ ids: idsOrNone }))).is),
        [true, false],
      ],
    ],
    "what people send is not refused, and does not vanish": [
      ...calls(prepare(shape({ ids: idsOrNone, text: parseArray.with({ default: [] }) })), [
        [query("ids[]=1&ids[]=2&text[]=a,b"), { ids: [1, 2], text: ["a,b"] }],
        [form("ids=1&ids[]=2"), { unknownKeys: "deny" }, { ids: [1, 2], text: [] }],
      ]),
      [
        () => prepare(looseKeys(shape({ tagIds: idsOrNone })))(query("tag_ids[]=1")),
        { tagIds: [1] },
      ],
      [
        () => prepare(shape({ "ids[]": idsOrNone, ids: idsOrNone }))(query("ids[]=1")),
        { "ids[]": [1], ids: [] },
      ],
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
    "a repeated index is that item's issue": [
      ...calls(prepare(parseForm(shape({ r: arrayOf(parseInteger) }))), [
        [
          query("r[0]=1&r[0]=2&r[1]=x"),
          refused("ambiguous@r.0 type@r.1", /r\[0\]: r is not a single value/),
        ],
        [query("r[0]=x&r[1]=1&r[1].a=2"), refused("type@r.0 ambiguous@r.1")],
        [{ "r[0]": ["1", "2"], "r[1]": "x" }, refused("ambiguous@r.0 type@r.1")],
      ]),
      ...[
        arrayOf,
        (item) => tuple([item, item]),
        (ensureItem) => parseArray.with({ ensureItem }),
      ].map((listOf) => [
        () =>
          prepare(parseForm(shape({ r: listOf(parseInteger.with({ fallback: 0 })) })))(
            query("r[0]=1&r[0]=2&r[1]=3"),
          ),
        { r: [0, 3] },
      ]),
      [
        () => parseForm(shape({ r: prepare(arrayOf(ensureString)) }))(query("r[0]=1&r[0]=2")),
        refused("ambiguous@r.0"),
      ],
      [
        () => prepare(parseForm(shape({ r: ensureArray })))(query("r[0]=1&r[0].a=2")),
        refused("ambiguous@r.0"),
      ],
    ],
    "a user sees the objects of a form as plain data": [
      [
        () => prepare(parseForm(recordOf(parseInteger, { denyEmpty: true })))({}),
        refused("length", "an object is not non-empty"),
      ],
      [
        () => prepare(parseForm(shape({ a: parseInteger }, { errorMessage: "%v" })))(query("a=x")),
        refused("type@a", "[object Object]"),
      ],
      [
        () =>
          valuesSeen(
            prepare(parseForm(shape({ a: arrayOf(shape({ b: parseInteger }), { minLength: 2 }) }))),
            query("a[0].b=1"),
          ),
        [[{ b: "1" }]],
      ],
      [
        () =>
          valuesSeen(
            prepare(parseForm(shape({ a: union(shape({ b: parseInteger }), ensureDate) }))),
            query("a.b=x"),
          ),
        ["x"],
      ],
    ],
    "a blank group with an empty defaultInput gives each field its input": calls(
      (group, text) => prepare(parseForm(shape({ group })))(query(text)).group,
      [
        [notes, "group.footer=", { footer: "" }],
        [notes, "group.footer=%09", { footer: "\t" }],
        [notes, "", { footer: "Thanks" }],
        [refine(notes, () => true), "group.footer=", { footer: "" }],
        [lazy(() => notes), "group.footer=", { footer: "" }],
        [optional(notes), "group.footer=", undefined],
        [notes.with({ default: "none" }), "group.footer=", "none"],
        [notes.with({ makeDefault: () => "none" }), "group.footer=", "none"],
        [notes.with({ defaultInput: { footer: "Bye" } }), "group.footer=", { footer: "Bye" }],
        [
          shape({ width: parseInteger.with({ default: 8 }) }, { defaultInput: {} }),
          "group.width=",
          { width: 8 },
        ],
      ],
    ),
    "partial and unknownKeys go to the shape": [
      ...[
        post,
        looseKeys(post),
        prepare(post),
        optional(post),
        lazy(() => post),
        refine(post, () => true),
        union(post, oneOf([1])),
        parseForm(post),
      ].flatMap((inner) => [
        ...calls(prepare(parseForm(inner)), [
          [{ title: "New" }, { partial: true }, { title: "New" }],
          [{ title: "New" }, { title: "New", status: "draft" }],
          [query("title=New&x=1"), { unknownKeys: "deny" }, refused("unknown-key@x")],
          [
            query("title=New&x.y=1"),
            { unknownKeys: "keep", partial: true },
            { title: "New", x: { y: "1" } },
          ],
        ]),
        [() => prepare(parseForm(inner).with({ partial: true }))({}), {}],
      ]),
      [() => prepare(parseForm(post.with({ partial: true })))({}, { unknownKeys: "deny" }), {}],
      [
        () => prepare(parseForm(post.with({ partial: true })))({}, { partial: false }),
        refused("missing@title"),
      ],
      [
        () => prepare(parseForm(post).with({ partial: true }))({}, { partial: null }),
        refused("missing@title"),
      ],
      [
        () => prepare(parseForm(shape({ post })))({ "post.status": "sent" }, { partial: true }),
        refused("missing@post.title"),
      ],
      [() => "required" in toJsonSchema(parseForm(post).with({ partial: true })), false],
      [() => parseForm(post).with({ unknownKeys: "drop" }), mistaken(/unknownKeys/)],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
