import {
  anything,
  arrayOf,
  asIs,
  check,
  compile,
  defineType,
  ensureArray,
  ensureBoolean,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensurePlainObject,
  ensureString,
  ensureSymbol,
  extend,
  fromJson,
  instanceOf,
  isInteger,
  isString,
  lazy,
  looseKeys,
  match,
  nullable,
  omit,
  oneOf,
  optional,
  parseInteger,
  parseJson,
  parseOneOf,
  pick,
  pipe,
  recordOf,
  refine,
  shape,
  transform,
  tuple,
  union,
} from "ensurekit";
import { counted, mistaken, plainAndCompiled, refused } from "../harness.js";

const role = oneOf(["a", "b"]).with({ default: "a" });
const same = (value) => value;
const WRONG = refused("type@a");

/** Each passes its value on to one schema. */
const WRAPPERS = [
  same,
  compile,
  fromJson,
  (schema) => lazy(() => schema),
  (schema) => refine(schema, () => true),
  (schema) => transform(schema, same),
  (schema) => pipe(schema, optional(anything)),
  (schema) => pipe(optional(anything), schema),
  (schema) => union(ensureSymbol, schema),
  (schema) => union(schema, ensureSymbol, { ordered: true }),
];

function rowsFor(prepare) {
  /** The result for one field of a shape. */
  const field = (a, value) => prepare(fromJson(shape({ a })))({ a: value }).a;
  return {
    "nothing is converted, at any depth": [
      [
        () =>
          prepare(
            fromJson(
              shape({
                id: ensureInteger,
                tags: arrayOf(ensureString),
                more: recordOf(tuple([ensureBoolean])),
              }),
            ),
          )({ id: "1", tags: [2], more: { on: ["true"] } }),
        refused("type@id type@tags.0 type@more.on.0"),
      ],
      ...WRAPPERS.map((wrap) => [() => field(wrap(ensureInteger), "1"), WRONG]),
      [() => field(ensureInteger.with({ strict: false }), "1"), 1],
      [() => field(arrayOf(ensureInteger, { strict: false }), ["1"]), [1]],
      [
        () => field(defineType({ name: "a port", is: isInteger, coerce: Number }).ensure, "1"),
        WRONG,
      ],
      [() => field(ensureInteger.with({ defaultInput: "1" }), undefined), WRONG],
      [() => prepare(shape({ a: fromJson(ensureInteger) }, { strict: false }))({ a: "1" }), WRONG],
    ],
    "null is rejected where the result cannot be null": [
      ensureString,
      optional(ensureString),
      optional(shape({})),
      optional(asIs(shape({}))),
      optional(optional(ensureString)),
      optional(ensureString).with({ default: "x" }),
      optional(parseJson(ensureString)),
      optional(defineType({ name: "a word", is: isString }).ensure),
      optional(instanceOf(Map)),
      role,
      parseOneOf(["a"]).with({ default: "a" }),
      parseInteger.with({ defaultInput: "1" }),
      ensureString.with({ makeDefault: () => "x", isOptional: true }),
      ensureString.with({ default: "x", isOptional: true }),
      arrayOf(ensureString, { default: [] }),
      shape({}, { defaultInput: {} }),
      union(ensureString, ensureNumber, { default: 1 }),
      refine(ensureString, () => true).with({ default: "x" }),
    ].flatMap((schema, index) =>
      WRAPPERS.map((wrap) => [() => field(wrap(schema), null), WRONG, `schema ${index}, ${wrap}`]),
    ),
    "null is kept where the result may be null": [
      nullable(ensureString),
      optional(nullable(ensureString)),
      nullable(role),
      oneOf([null]),
      oneOf([null, "a"]).with({ default: "a" }),
      anything,
      optional(anything),
      match("nil | string").with({ default: "a" }),
      ensureString.with({ default: null }),
      ensureString.with({ isOptional: true }),
      optional(ensureString.with({ isOptional: true })),
      shape({}, { isOptional: true }),
      union(role, oneOf([null]), { default: "a" }),
    ].flatMap((schema, index) =>
      WRAPPERS.map((wrap) => [() => field(wrap(schema), null), null, `schema ${index}, ${wrap}`]),
    ),
    "only an absent key is missing": [
      [() => prepare(fromJson(shape({ role, bio: optional(ensureString) })))({}), { role: "a" }],
      [
        () =>
          prepare(fromJson(shape({ role, bio: nullable(ensureString) })))(
            { bio: null },
            { partial: true },
          ),
        { bio: null },
      ],
      [
        () => prepare(fromJson(shape({ role })))({ role: null }, { partial: true }),
        refused("type@role"),
      ],
      [
        () => prepare(fromJson(shape({ bio: optional(ensureString) })))({ bio: null }),
        refused("type@bio", "bio: null is not a string"),
      ],
      [() => field(ensureString, undefined), refused("missing@a")],
      [() => field(ensureString.with({ fallback: "x" }), null), "x"],
      [() => field(arrayOf(optional(ensureString)), [null]), refused("type@a.0")],
      [() => field(ensureArray.with({ ensureItem: role }), [null]), refused("type@a.0")],
      [() => field(ensureIterable.with({ ensureItem: role }), [null]), refused("type@a.0")],
      [
        () => field(ensurePlainObject.with({ ensurePropertyValue: role }), { b: null }),
        refused("type@a.b"),
      ],
      [() => prepare(fromJson(ensureArray))([null], { ensureItem: role }), refused("type@0")],
      [() => prepare(fromJson(ensureArray))(null, { default: [] }), refused("type")],
      [
        () => prepare(fromJson(optional(ensureString)))["~standard"].validate(null).issues[0].code,
        "type",
      ],
    ],
    "the rules stop at fromJson": [
      ...[
        ensureString,
        role,
        shape({}),
        optional(ensureString),
        union(ensureString, ensureNumber),
      ].flatMap((schema) => [
        [() => prepare(optional(fromJson(schema)))(null), undefined],
        [
          () => prepare(shape({ a: optional(refine(fromJson(schema), () => true)) }))({ a: null }),
          {},
        ],
      ]),
      [
        () => {
          const user = shape({ id: ensureInteger, role });
          fromJson(user)({ id: 1 });
          return prepare(user)({ id: "1", role: null });
        },
        { id: 1, role: "a" },
      ],
      [
        () => {
          const node = shape({ note: optional(ensureString), kid: optional(lazy(() => node)) });
          const value = { kid: { note: null } };
          return prepare(shape({ y: node, x: fromJson(node), z: node }))({
            y: value,
            x: value,
            z: value,
          });
        },
        refused("type@x.kid.note"),
      ],
    ],
    "a recursive schema has the rules at every depth": [
      [
        () => {
          const make = counted(() =>
            fromJson(shape({ role, kid: optional(lazy(make)) }), { unknownKeys: "deny" }),
          );
          const { issues } = check(
            { kid: { kid: { kid: { role: null, x: 1 } } } },
            prepare(lazy(make)),
          );
          return [issues.map(({ path }) => path.join(".")), make.calls];
        },
        [["kid.kid.kid.role", "kid.kid.kid.x"], 1],
      ],
      [
        () => {
          let schema = shape({ role });
          for (let level = 0; level < 40; level++)
            schema = shape({ a: optional(schema), b: optional(schema) });
          return prepare(fromJson(schema))({ a: { b: null } });
        },
        refused("type@a.b"),
      ],
    ],
    "fromJson of a shape is a shape": [
      ...[
        same,
        looseKeys,
        (base) => refine(base, () => true),
        (base) => omit(base, []),
        (base) => base.with({ name: "n" }),
      ].flatMap((wrap) => [
        [
          () =>
            prepare(extend(wrap(fromJson(shape({ role }))), { a: optional(ensureString) }))({
              a: null,
            }),
          WRONG,
        ],
        [
          () =>
            prepare(extend(fromJson(wrap(shape({ role }))), { a: ensureString }))({
              a: 1,
              role: null,
            }),
          refused("type@role type@a"),
        ],
      ]),
      [
        () => prepare(pick(fromJson(shape({ a: role, b: role })), ["a"]))({ a: null, b: null }),
        WRONG,
      ],
      [
        () => prepare(looseKeys(fromJson(shape({ a: role }, { default: 1 }))))(null),
        refused("type"),
      ],
    ],
    "unknownKeys applies to each shape that does not set its own": [
      [
        () =>
          prepare(
            fromJson(
              shape({
                a: arrayOf(shape({})),
                b: shape({}, { unknownKeys: "strip" }),
                c: fromJson(shape({})),
              }),
              { unknownKeys: "deny" },
            ),
          )({ a: [{ x: 1 }], b: { x: 1 }, c: { x: 1 }, x: 1 }),
        refused("unknown-key@a.0.x unknown-key@c.x unknown-key@x"),
      ],
      [
        () =>
          prepare(extend(fromJson(shape({}), { unknownKeys: "deny" }), { a: shape({}) }))({
            a: { x: 1 },
          }),
        refused("unknown-key@a.x"),
      ],
      [() => fromJson(shape({}), { unknownKeys: "drop" }), mistaken(/unknownKeys/)],
    ],
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
});
