/* A compiled schema of any width gives the results of the plain one, and does not overflow the stack. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { arrayOf, check, compile, ensureInteger, oneOf, shape, tuple, union } from "ensurekit";

const times = (width, make) => Array.from({ length: width }, (_, index) => make(index));
const objectOf = (width, value) => Object.fromEntries(times(width, (i) => [`f${i}`, value]));

/** Each returns a schema, a value that its last part accepts, and one that it rejects. */
const KINDS = {
  "a tagged union": (width) => [
    union(...times(width, (i) => shape({ type: oneOf([`t${i}`]), id: ensureInteger }))),
    { type: `t${width - 1}`, id: 1 },
    { type: `t${width - 1}`, id: "x" },
  ],
  "an untagged union": (width) => [
    union(...times(width, (i) => shape({ [`f${i}`]: ensureInteger }))),
    { [`f${width - 1}`]: 1 },
    { [`f${width - 1}`]: "x" },
  ],
  "a union of literals": (width) => [union(...times(width, (i) => oneOf([i + 1]))), width, -1],
  "a shape": (width) => [
    shape(objectOf(width, ensureInteger)),
    objectOf(width, 1),
    { ...objectOf(width, 1), [`f${width - 1}`]: "x" },
  ],
  "a tuple": (width) => [
    tuple(times(width, () => ensureInteger)),
    times(width, () => 1),
    [...times(width - 1, () => 1), "x"],
  ],
};

for (const [kind, build] of Object.entries(KINDS)) {
  for (const width of [50, 120, 500, 4000]) {
    test(`compile: ${kind} of ${width}, alone and in a list`, () => {
      const [wide, good, bad] = build(width);
      for (const [plain, wrap] of [
        [wide, (value) => value],
        [arrayOf(wide), (value) => [value]],
      ]) {
        const compiled = compile(plain);
        assert.deepEqual(compiled(wrap(good)), wrap(good));
        assert.deepEqual([compiled.is(wrap(good)), compiled.is(wrap(bad))], [true, false]);
        assert.deepEqual(check(wrap(bad), compiled), check(wrap(bad), plain));
      }
    });
  }
}
