/* Nested data that is written out as a form, in each spelling, is read back whole. */
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  arrayOf,
  compile,
  ensureString,
  parseBoolean,
  parseForm,
  parseInteger,
  recordOf,
  shape,
} from "ensurekit";
import fc from "fast-check";
import qs from "qs";
import { runs } from "./support/outcome.js";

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
