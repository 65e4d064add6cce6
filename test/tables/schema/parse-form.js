import {
  arrayOf,
  check,
  compile,
  ensureArray,
  ensureDate,
  ensureString,
  lazy,
  looseKeys,
  oneOf,
  optional,
  parseArray,
  parseForm,
  parseInteger,
  parseString,
  recordOf,
  refine,
  shape,
  toJsonSchema,
  tuple,
  union,
} from "ensurekit";
import { calls, mistaken, plainAndCompiled, refused } from "../harness.js";
import { query } from "../inputs.js";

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
  return {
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

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
});
