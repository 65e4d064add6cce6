/* Random schemas, each with values that mostly fit it. */
import {
  arrayOf,
  ensureArray,
  ensureBigInt,
  ensureBoolean,
  ensureDate,
  ensureFinite,
  ensureInteger,
  ensureNaturalNumber,
  ensureNumber,
  ensureSafeInteger,
  ensureString,
  ensureTimeValue,
  ensureValue,
  instanceOf,
  isIpv4,
  lazy,
  match,
  nullable,
  oneOf,
  optional,
  parseArray,
  parseDuration,
  parseInteger,
  parseJson,
  parseNumber,
  parseOneOf,
  parseString,
  pipe,
  plainMessages,
  recordOf,
  refine,
  shape,
  transform,
  tuple,
  union,
} from "ensurekit";
import fc from "fast-check";
import { textOf } from "./arbitraries.js";

const awkward = textOf([..."\"'`\\\n\u2028\u2029#a", "${a}", "*/", "%v", "$&", '");throw 1;//'], 3);
const key = fc.oneof(
  fc.constantFrom("a", "b", "0", "__proto__", "constructor", "toString", "length", "value", "run"),
  awkward,
);
const stray = fc.constantFrom(
  null,
  undefined,
  "",
  " ",
  "a",
  "12",
  "1,234",
  "true",
  0,
  -0,
  1,
  1.5,
  -3,
  NaN,
  5n,
  true,
  [],
  [1, "a"],
  {},
  { a: 1 },
  new Date(5),
);

const LEAVES = [
  [ensureString, fc.string({ maxLength: 3 })],
  [ensureString.with({ minLength: 1, maxLength: 2 }), fc.string({ maxLength: 3 })],
  [ensureString.with({ pattern: /a/g, denyBlank: true }), fc.constant("a")],
  [ensureNumber, fc.double()],
  [ensureFinite.with({ min: -1.5, max: 1e21 }), fc.double()],
  [ensureInteger, fc.integer()],
  [ensureSafeInteger, fc.constantFrom(1, 2 ** 53)],
  [ensureNaturalNumber.with({ multipleOf: 2 }), fc.nat(4)],
  [ensureTimeValue, fc.integer()],
  [ensureBigInt.with({ min: 0 }), fc.bigInt()],
  [ensureBoolean, fc.boolean()],
  [ensureDate.with({ min: 0 }), fc.date()],
  [ensureValue, stray],
  [ensureArray.with({ ensureItem: ensureNumber }), fc.array(fc.nat(), { maxLength: 2 })],
  [parseNumber, fc.nat().map(String)],
  [parseString, fc.string({ maxLength: 3 })],
  [parseArray.with({ ensureItem: parseInteger }), fc.constant("1, 2")],
  [oneOf(["a", 1, 0]), fc.constantFrom("a", 1)],
  [oneOf([null, NaN]), fc.constantFrom(null, NaN)],
  [instanceOf(Date), fc.date()],
  [parseOneOf(["a", 1]), fc.constantFrom("A", "1")],
  [parseJson(ensureNumber), fc.constantFrom("1", "[")],
  [parseDuration.with({ unit: "s", max: 60_000 }), fc.constantFrom("1m", "2m", 5)],
  [ensureString.with({ format: isIpv4 }), fc.constant("1.2.3.4")],
  [ensureString.with({ format: (text) => text < "b" }), fc.string({ maxLength: 1 })],
  [match("nil | positive"), fc.nat()],
];

const options = fc.oneof(
  { weight: 3, arbitrary: fc.constant({}) },
  fc.constant({ isOptional: true }),
  fc.constantFrom({ defaultInput: "1" }, { defaultInput: {} }, { messages: plainMessages }),
  fc.constantFrom(undefined, null, -0, "none", [], { a: [1] }).map((value) => ({ default: value })),
  fc.record(
    {
      fallback: fc.constantFrom(null, 7),
      strict: fc.boolean(),
      redact: fc.boolean(),
      name: awkward,
      errorMessage: awkward,
      isOptional: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
);

export { options as callOptions };

const WRAPPERS = [
  (inner) => lazy(() => inner),
  optional,
  nullable,
  // A transform alone cannot vouch for its result, and so is followed by a schema that can.
  (inner) =>
    pipe(
      transform(inner, (value) => (value === 1 ? BigInt("one") : [value])),
      ensureArray,
    ),
  (inner) => pipe(ensureValue, inner),
];

const orStray = (values) => fc.oneof({ weight: 6, arbitrary: values }, stray);

function shapeOf([fields, settings]) {
  const schema = shape(
    Object.fromEntries(fields.map(([name, [field]]) => [name, field])),
    settings,
  );
  const entries = fc.tuple(
    ...fields.map(([name, [, values]]) =>
      fc.option(
        values.map((value) => [name, value]),
        { freq: 8 },
      ),
    ),
    fc.option(fc.tuple(key, stray), { freq: 2 }),
  );
  return [schema, entries.map((pairs) => Object.fromEntries(pairs.filter(Boolean)))];
}

/** Gives `[schema, arbitrary of values]`. */
export const { node: schemas } = fc.letrec((tie) => {
  const node = tie("node");
  const some = fc.array(node, { minLength: 1, maxLength: 3 });
  const settings = fc.record(
    { partial: fc.boolean(), unknownKeys: fc.constantFrom("strip", "deny", "keep") },
    { requiredKeys: [] },
  );
  const shapes = fc
    .tuple(
      fc.uniqueArray(fc.tuple(key, node), { maxLength: 4, selector: ([name]) => name }),
      settings,
    )
    .map(shapeOf);
  const bare = fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.constantFrom(...LEAVES),
    { weight: 3, arbitrary: shapes },
    fc
      .tuple(node, fc.constantFrom({}, { minLength: 1 }, { maxLength: 1 }, { denyEmpty: true }))
      .map(([[item, values], bounds]) => [
        arrayOf(item, bounds),
        fc.array(values, { maxLength: 3 }),
      ]),
    some.map((items) => [
      tuple(items.map(([item]) => item)),
      fc.tuple(...items.map(([, values]) => values)),
    ]),
    fc
      .tuple(node, fc.constantFrom(undefined, parseString))
      .map(([[item, values], ensureKey]) => [
        recordOf(item, { ensureKey }),
        fc.dictionary(key, values, { maxKeys: 2 }),
      ]),
    fc
      .tuple(some, fc.boolean())
      .map(([members, ordered]) => [
        union(...members.map(([member]) => member), { ordered }),
        fc.oneof(...members.map(([, values]) => values)),
      ]),
    fc
      .tuple(node, fc.constantFrom(...WRAPPERS))
      .map(([[inner, values], wrap]) => [wrap(inner), values]),
    shapes.map(([inner, values]) => [
      refine(inner, (fields) => !Object.values(fields).includes(1), {
        needs: Object.keys(inner.fields).slice(0, 1),
        path: ["a"],
      }),
      values,
    ]),
    some.map((members) => [
      union(...members.map(([member], tag) => shape({ tag: oneOf([tag]), member }))),
      fc.oneof(
        ...members.map(([, values], tag) =>
          fc.record({ tag: orStray(fc.constant(tag)), member: values }),
        ),
      ),
    ]),
    fc
      .tuple(node, awkward)
      .map(([[inner, values], message]) => [
        refine(inner, (value) => value !== 1 && value !== "a", message),
        values,
      ]),
  );
  const bind = (schema, bound) => (Object.keys(bound).length ? schema.with(bound) : schema);
  return {
    node: fc
      .tuple(bare, options)
      .map(([[schema, values], bound]) => [bind(schema, bound), orStray(values)]),
  };
});
