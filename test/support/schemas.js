/* Random recipes for schemas, each with values that mostly fit it. */
import fc from "fast-check";
import { textOf } from "./arbitraries.js";
import { kit, UserFunction } from "./recipes.js";

const { arrayOf, ensureArray, ensureBoolean, ensureDate, ensureInteger, ensureNumber } = kit;
const { ensureString, ensureValue, oneOf, parseInteger, parseNumber, parseOneOf } = kit;
const { parseString, pipe, refine, shape, transform, union } = kit;

const notOne = new UserFunction("notOne", (value) => value !== 1 && value !== "a");
const holdsNoOne = new UserFunction("holdsNoOne", (value) => !Object.values(value).includes(1));
const isEarly = new UserFunction("isEarly", (text) => text < "b");
const inList = new UserFunction("inList", (value) => (value === 1 ? BigInt("one") : [value]));
const makeOne = new UserFunction("makeOne", () => 1);
const isWord = new UserFunction("isWord", (value) => value === "a" || value === "12");
const toText = new UserFunction("toText", (value) => (value === 1 ? BigInt("one") : `${value}`));

const awkward = textOf([..."\"'`\\\n\u2028\u2029#a", "${a}", "*/", "%v", "$&", '");throw 1;//'], 3);
const key = fc.oneof(
  fc.constantFrom("a", "b", "c"),
  fc.constantFrom("a", "b", "0", "__proto__", "constructor", "toString", "length", "size", "run"),
  awkward,
);
const stray = fc.constantFrom(
  ...[null, undefined, "", " ", "a", "12", "1,234", "true", 0, -0, 1, 1.5, -3, NaN, 5n, true],
  ...[Infinity, [], [1, "a"], {}, { a: 1 }, new Date(5)],
);
const small = fc.constantFrom(0, 1, 2, "1", "2");

const LEAVES = [
  [ensureString, fc.string({ maxLength: 3 })],
  [ensureString.with({ minLength: 1, maxLength: 2 }), fc.string({ maxLength: 3 })],
  [ensureString.with({ pattern: /a/g, denyBlank: true }), fc.constant("a")],
  [ensureString.with({ pattern: /a/y }), fc.constantFrom("a", "ba")],
  [ensureNumber, fc.double()],
  [ensureNumber, small],
  [kit.ensureFinite.with({ min: -1.5, max: 1e21 }), fc.double()],
  [ensureNumber.with({ above: 0, below: 2 }), small],
  [ensureInteger.with({ allowInfinity: true }), fc.constantFrom(1, Infinity)],
  [ensureInteger, fc.integer()],
  [ensureInteger, small],
  [kit.ensureSafeInteger, fc.constantFrom(1, 2 ** 53)],
  [kit.ensureNaturalNumber.with({ multipleOf: 2 }), fc.nat(4)],
  [kit.ensureTimeValue, fc.integer()],
  [kit.ensureBigInt.with({ min: 0 }), fc.bigInt()],
  [ensureBoolean, fc.boolean()],
  [ensureDate.with({ min: 0 }), fc.date()],
  [ensureValue, stray],
  [ensureArray.with({ ensureItem: ensureNumber }), fc.array(small, { maxLength: 2 })],
  [ensureArray.with({ ensureItem: toText }), fc.array(small, { maxLength: 2 })],
  [parseNumber, fc.constantFrom("5", "1.000", "1,000", 2)],
  [parseString, fc.string({ maxLength: 3 })],
  [kit.parseArray.with({ ensureItem: parseInteger }), fc.constant("1, 2")],
  [oneOf.of(["a", 1, 0]), fc.constantFrom("a", 1)],
  [oneOf.of([null, NaN]), fc.constantFrom(null, NaN)],
  [kit.instanceOf.of(Date), fc.date()],
  [parseOneOf.of(["a", 1]), fc.constantFrom("A", "1")],
  [kit.parseJson.of(ensureNumber), fc.constantFrom("1", "[")],
  [kit.parseDuration.with({ unit: "s", max: 60_000 }), fc.constantFrom("1m", "2m", 5)],
  [ensureString.with({ format: kit.isIpv4 }), fc.constant("1.2.3.4")],
  [ensureString.with({ format: isEarly }), fc.string({ maxLength: 1 })],
  [kit.match.of("nil | positive"), fc.nat()],
  [kit.match.of(isWord), fc.constantFrom("a", "b")],
  [refine.of(ensureInteger, notOne), small],
];

const options = fc.oneof(
  { weight: 7, arbitrary: fc.constant({}) },
  fc.constant({ isOptional: true }),
  fc.constantFrom({ defaultInput: "1" }, { defaultInput: {} }, { messages: kit.plainMessages }),
  fc.constantFrom({ makeDefault: makeOne }, { locale: "de" }, { locale: "en" }, { fallback: 7 }),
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

const WRAPPERS = [
  (inner) => kit.lazy.of(inner),
  (inner) => kit.optional.of(inner),
  (inner) => kit.nullable.of(inner),
  (inner) => kit.asIs.of(inner),
  (inner) => refine.of(inner, notOne),
  // A transform alone cannot vouch for its result, and so is followed by a schema that can.
  (inner) => pipe.of(transform.of(inner, inList), ensureArray),
  (inner) => pipe.of(ensureValue, inner),
];

const orStray = (values) => fc.oneof({ weight: 8, arbitrary: values }, stray);

/** The entries as a query string has them. */
function toRequest(entries) {
  const pairs = entries.flatMap(([name, value]) =>
    [value]
      .flat()
      .map((each) => [Array.isArray(value) && value.length % 2 ? `${name}[]` : name, each]),
  );
  return new URLSearchParams(pairs.filter(([, value]) => value != null && Object(value) !== value));
}

/** Objects, and now and then requests, that have most of the fields. */
function objectsFor(fields, spellings = (name) => fc.constant(name)) {
  const entries = fc.tuple(
    ...fields.map(([name, [, values]]) =>
      fc.option(fc.tuple(spellings(name), values), { freq: 8 * fields.length }),
    ),
    fc.option(fc.tuple(key, stray), { freq: 2 }),
  );
  return fc
    .tuple(entries, fc.nat(7))
    .map(([pairs, way]) => (way < 7 ? Object.fromEntries : toRequest)(pairs.filter(Boolean)));
}

function recipeOf(fields, settings = {}) {
  return shape.of(Object.fromEntries(fields.map(([name, [field]]) => [name, field])), settings);
}

/** Arrays in which one object may stand in several places. */
const listsOf = (values) =>
  fc.oneof(
    fc.array(values, { maxLength: 3 }),
    values.map((value) => [value, value]),
  );

/** Gives `[recipe, arbitrary of values]`. */
export const { node: schemas } = fc.letrec((tie) => {
  const node = tie("node");
  const leaf = fc.constantFrom(...LEAVES);
  const some = fc.array(node, { minLength: 1, maxLength: 3 });
  const wrapper = fc.constantFrom(...WRAPPERS);
  const settings = fc.record(
    { partial: fc.boolean(), unknownKeys: fc.constantFrom("strip", "deny", "keep") },
    { requiredKeys: [] },
  );
  const fields = fc.uniqueArray(fc.tuple(key, node), { maxLength: 4, selector: ([name]) => name });
  const shapes = fc
    .tuple(fields, settings)
    .map(([own, set]) => [recipeOf(own, set), objectsFor(own)]);

  const wideShapes = fc.tuple(leaf, node, settings).map(([common, last, set]) => {
    const own = [..."defghijklmnopqrst"].map((name) => [
      name,
      [kit.optional.of(common[0]), common[1]],
    ]);
    own.push(["a", last]);
    return [recipeOf(own, set), objectsFor(own)];
  });

  const looseShapes = fc.tuple(node, node, settings).map(([first, second, set]) => {
    const own = Object.entries({ a: first, bC: second });
    const spellings = (name) => fc.constantFrom(name, name.toUpperCase(), `_${name}`);
    return [kit.looseKeys.of(recipeOf(own, set)), objectsFor(own, spellings)];
  });

  const derivedShapes = fc
    .tuple(leaf, node, settings, options, fc.nat(2))
    .map(([first, second, set, bound, way]) => {
      const own = Object.entries({ a: first, b: second });
      const base = recipeOf(own, set).with(bound);
      const ways = [
        kit.extend.of(base, { a: second[0], c: first[0] }),
        kit.pick.of(base, ["b"]),
        kit.omit.of(base, ["b"]),
      ];
      return [ways[way], objectsFor([...own, ["c", first]])];
    });

  const forms = fc
    .constantFrom(parseInteger, parseString, kit.nullable.of(parseInteger))
    .map((item) => {
      const own = {
        one: kit.optional.of(item),
        list: arrayOf.of(item).with({ default: [] }),
        inner: shape.of({ a: item }).with({ isOptional: true }),
      };
      const names = fc.constantFrom(
        "one",
        "one.a",
        "list",
        "list[]",
        "list[10]",
        "list.9",
        "inner[a]",
        "inner.a",
        "inner",
        "other[a]",
      );
      const entries = fc.array(fc.tuple(names, fc.constantFrom("1", "2", "x", "")), {
        maxLength: 3,
      });
      return [
        kit.parseForm.of(shape.of(own)),
        fc.oneof(
          entries.map(Object.fromEntries),
          entries.map((each) => new URLSearchParams(each)),
        ),
      ];
    });

  const unions = fc
    .tuple(some, fc.boolean())
    .map(([members, ordered]) => [
      union.of(...members.map(([member]) => member)).with(ordered ? { ordered } : {}),
      fc.oneof(...members.map(([, values]) => values)),
    ]);

  // Members that have one schema in common, under wrappers and options of their own.
  const sharingUnions = fc
    .tuple(
      node,
      fc.array(fc.tuple(leaf, fc.option(wrapper), options), { minLength: 2, maxLength: 3 }),
    )
    .map(([[common, values], members]) => [
      union.of(
        ...members.map(([[own], wrap, bound]) =>
          shape.of({ a: wrap?.(common) ?? common, b: own }).with(bound),
        ),
      ),
      fc.oneof(
        ...members.map(([own]) => objectsFor(Object.entries({ a: [common, values], b: own }))),
      ),
    ]);

  const taggedUnions = fc
    .tuple(some, fc.constantFrom(oneOf, parseOneOf))
    .map(([members, tagOf]) => {
      const tagged = members.map((member, tag) =>
        Object.entries({ size: [tagOf.of([tag]), orStray(fc.constant(tag))], member }),
      );
      return [
        union.of(...tagged.map((own) => recipeOf(own))),
        fc.oneof(...tagged.map((own) => objectsFor(own))),
      ];
    });

  const bare = fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    { weight: 2, arbitrary: leaf },
    { weight: 3, arbitrary: shapes },
    { weight: 2, arbitrary: unions },
    { weight: 2, arbitrary: sharingUnions },
    taggedUnions,
    { weight: 2, arbitrary: fc.oneof(wideShapes, looseShapes, derivedShapes, forms) },
    fc
      .tuple(node, fc.constantFrom({}, {}, { minLength: 1 }, { maxLength: 1 }, { denyEmpty: true }))
      .map(([[item, values], bounds]) => [arrayOf.of(item, bounds), listsOf(values)]),
    some.map((items) => [
      kit.tuple.of(items.map(([item]) => item)),
      fc.tuple(...items.map(([, values]) => values)),
    ]),
    fc
      .tuple(node, fc.constantFrom({}, { ensureKey: parseString }))
      .map(([[item, values], set]) => [
        kit.recordOf.of(item, set),
        fc.oneof(fc.dictionary(key, values, { maxKeys: 2 }), objectsFor([["a", [item, values]]])),
      ]),
    {
      weight: 2,
      arbitrary: fc.tuple(node, wrapper).map(([[inner, values], wrap]) => [wrap(inner), values]),
    },
    shapes.map(([inner, values]) => [
      refine.of(inner, holdsNoOne, { needs: Object.keys(inner.args[0]).slice(0, 1), path: ["a"] }),
      values,
    ]),
    fc
      .tuple(node, awkward)
      .map(([[inner, values], message]) => [refine.of(inner, notOne, message), values]),
  );
  return {
    node: fc
      .tuple(bare, options)
      .map(([[recipe, values], bound]) => [recipe.with(bound), orStray(values)]),
  };
});

/** Gives `[recipe, values, the options of the call]`. */
export const cases = schemas.chain(([recipe, values]) =>
  fc.tuple(
    fc.constant(recipe),
    fc.array(values, { minLength: 4, maxLength: 4 }),
    fc.option(options, { nil: undefined, freq: 2 }),
  ),
);
