/* Two laws of `parseForm`: nested data is read back whole from each spelling, and flat names need no `parseForm`. */
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  arrayOf,
  check,
  compile,
  ensureString,
  parseBoolean,
  parseForm,
  parseInteger,
  recordOf,
  shape,
} from "ensurekit";
import * as library from "ensurekit";
import fc from "fast-check";
import qs from "qs";
import { runs } from "./support/outcome.js";
import { builder, kit, shown } from "./support/recipes.js";

const keys = fc.constantFrom("a", "b", "size", "length", "qty", "0", "7");

/** Gives `[schema, arbitrary of data]`. No container is empty, since a form cannot say that. */
const { object: forms } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      [parseInteger, fc.integer()],
      [parseBoolean, fc.boolean()],
      [ensureString, fc.string({ maxLength: 4 })],
    ),
    tie("object"),
    tie("node").map(([item, data]) => [
      arrayOf(item),
      fc.array(data, { minLength: 1, maxLength: 12, size: "small" }),
    ]),
    tie("node").map(([item, data]) => [
      recordOf(item),
      fc.dictionary(keys, data, { minKeys: 1, maxKeys: 2, noNullPrototype: true }),
    ]),
  ),
  object: fc.dictionary(keys, tie("node"), { minKeys: 1, maxKeys: 3 }).map((fields) => {
    const each = (side) =>
      Object.fromEntries(Object.entries(fields).map(([key, pair]) => [key, pair[side]]));
    return [shape(each(0)), fc.record(each(1), { noNullPrototype: true })];
  }),
}));

/** Our own writer. `spell` gives the text for one key of a path. */
function entriesOf(data, spell, name = "") {
  if (typeof data !== "object") return [[name, String(data)]];
  return Object.entries(data).flatMap(([key, item]) => {
    // Indexes only order the items.
    const step = Array.isArray(data) ? 1000 * key + 5 : key;
    return entriesOf(item, spell, name ? name + spell(step) : key);
  });
}

/** Without indexes, a list can hold only single values. */
const hasFlatLists = (data) =>
  typeof data !== "object" ||
  Object.values(data).every((item) =>
    Array.isArray(data) ? typeof item !== "object" : hasFlatLists(item),
  );

function queriesOf(data) {
  const formats = hasFlatLists(data) ? ["indices", "brackets", "repeat"] : ["indices"];
  return [
    ...formats.flatMap((arrayFormat) =>
      [true, false].map((allowDots) => qs.stringify(data, { arrayFormat, allowDots })),
    ),
    ...[(key) => `.${key}`, (key) => `[${key}]`].map((spell) =>
      new URLSearchParams(entriesOf(data, spell).reverse()).toString(),
    ),
  ];
}

test("a form is read back from a request, and from the flat object of a framework", () => {
  fc.assert(
    fc.property(
      forms.chain(([schema, data]) => fc.tuple(fc.constant(schema), data)),
      ([schema, data]) => {
        const readers = [parseForm(schema), compile(parseForm(schema))];
        for (const text of queriesOf(data)) {
          const query = new URLSearchParams(text);
          const flat = Object.fromEntries(
            [...query.keys()].map((key) => [
              key,
              query.getAll(key).length > 1 ? query.getAll(key) : query.get(key),
            ]),
          );
          for (const read of readers)
            for (const input of [query, flat]) assert.deepEqual(read(input), data, text);
        }
      },
    ),
    runs(200),
  );
});

const OPTIONS = fc.oneof(
  fc.constant({}),
  fc.constantFrom(
    { fallback: 0 },
    { errorMessage: "Pick one" },
    { default: 7 },
    { isOptional: true },
    { strict: true },
  ),
);
const bound = (schemas) =>
  fc.tuple(schemas, OPTIONS).map(([schema, options]) => schema.with(options));
const some = (schemas) => fc.array(schemas, { minLength: 2, maxLength: 3 });

/** Recipes for a field, and for a schema that reads a request. */
const { reader } = fc.letrec((tie) => ({
  field: bound(
    fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        ...[
          kit.parseInteger,
          kit.parseString,
          kit.parseBoolean,
          kit.ensureString,
          kit.ensureNumber,
          kit.ensureValue,
        ],
        ...[kit.parseArray, kit.ensureArray, kit.oneOf.of(["1"]), kit.parseOneOf.of(["x", 2])],
        kit.parseJson.of(kit.arrayOf.of(kit.ensureNumber)),
      ),
      fc
        .tuple(fc.constantFrom("arrayOf", "optional", "nullable", "asIs"), tie("field"))
        .map(([name, inner]) => kit[name].of(inner)),
      tie("field").map((ensureItem) => kit.parseArray.with({ ensureItem })),
      some(tie("field")).map((items) => kit.tuple.of(items)),
      some(tie("field")).map((members) => kit.union.of(...members)),
    ),
  ),
  shape: fc
    .tuple(
      fc.dictionary(fc.constantFrom("a", "b", "size"), tie("field"), {
        minKeys: 1,
        noNullPrototype: true,
      }),
      fc.constantFrom(
        {},
        {},
        { unknownKeys: "deny" },
        { unknownKeys: "keep" },
        { partial: true },
        { strict: true },
      ),
    )
    .map(([fields, options]) => kit.shape.of({ ...fields }, options)),
  reader: fc.oneof(
    { weight: 3, arbitrary: tie("shape") },
    tie("shape").map((each) => kit.looseKeys.of(each)),
    tie("field").map((each) => kit.recordOf.of(each)),
    some(tie("shape")).map((members) => kit.union.of(...members)),
  ),
}));

const flatEntries = fc.array(
  fc.tuple(
    fc.constantFrom("a", "a", "b", "size", "A", "other"),
    fc.constantFrom("1", "2", "x", "", " 1", "1,2", "[1]"),
  ),
  { maxLength: 4 },
);

/** Only `parseForm` names a repeated key in place of its values. */
function outcomeOf(request, schema) {
  const { value, issues } = check(request, schema);
  const worded = (message) => message.replace(/.* is not a single value/, "repeated");
  return shown(
    issues?.map(({ code, path, message }) => [code, path, worded(message)]) ?? { value },
  );
}

test("on flat names, parseForm gives what its schema gives", () => {
  const counts = { accepted: 0, rejected: 0 };
  fc.assert(
    fc.property(reader, fc.array(flatEntries, { minLength: 4, maxLength: 4 }), (recipe, forms) => {
      const schema = builder(library)(recipe);
      const readers = [parseForm(schema), compile(parseForm(schema))];
      for (const request of forms.map((entries) => new URLSearchParams(entries))) {
        const expected = outcomeOf(request, schema);
        for (const read of readers)
          assert.equal(outcomeOf(request, read), expected, String(request));
        counts[check(request, schema).ok ? "accepted" : "rejected"]++;
      }
    }),
    runs(600),
  );
  assert.ok(counts.accepted > 400 && counts.rejected > 400, JSON.stringify(counts));
});
