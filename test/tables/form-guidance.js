/* How the schema guides `parseForm`, where a place has several schemas or an unusual one. */
import * as kit from "ensurekit";
import { calls, counted, mistaken, plainAndCompiled, refused } from "./harness.js";

const {
  arrayOf,
  asIs,
  check,
  compile,
  ensureArray,
  ensureObject,
  ensureString,
  ensureValue,
  lazy,
} = kit;
const { looseKeys, nullable, oneOf, optional, parseArray, parseForm, parseInteger } = kit;
const { parseString, recordOf, shape, tuple, union } = kit;

const query = (text) => new URLSearchParams(text);
const ids = arrayOf(parseInteger);
/** Shows that a repeated key has reached the field: it gives 0 where a plain object would be rejected. */
const lenient = shape({ n: parseInteger.with({ fallback: 0 }) });
const keeping = (fields) => shape(fields, { unknownKeys: "keep" });

function cyclic() {
  const object = {};
  return Object.assign(object, { a: object, b: object });
}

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
  };
}

export const formGuidanceTables = () => plainAndCompiled(compile, rowsFor);
