import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { check, compile } from "ensurekit";
import fc from "fast-check";
import { runs } from "./support/outcome.js";
import { callOptions, schemas } from "./support/schemas.js";

/** Also tells the order of keys, and invalid dates, apart. */
const shown = (value) => inspect(value, { depth: null, breakLength: Infinity });

function outcomeOf(schema, value, options) {
  try {
    return { result: { ok: true, value: schema(value, options) } };
  } catch (error) {
    if (!error.issues) throw error;
    return { result: { ok: false, issues: error.issues }, message: error.message };
  }
}

const cases = schemas.chain(([schema, values]) =>
  fc.tuple(
    fc.constant(schema),
    fc.array(values, { minLength: 4, maxLength: 4 }),
    fc.option(callOptions, { nil: undefined, freq: 2 }),
  ),
);

test("compiled, plain and checked calls agree, and every output passes is", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(cases, ([schema, values, options]) => {
      const compiled = compile(schema);
      for (const value of values) {
        const before = shown(value);
        const plain = outcomeOf(schema, value, options);
        assert.equal(shown(outcomeOf(compiled, value, options)), shown(plain));
        for (const each of [schema, compiled])
          assert.equal(shown(check(value, each, options)), shown(plain.result));
        assert.equal(compiled.is?.(value), schema.is?.(value));
        const { ok, value: output } = check(value, schema);
        if (ok && schema.is)
          assert.deepEqual([schema.is(output), compiled.is(output)], [true, true], shown(output));
        assert.equal(shown(value), before);
        counts[ok]++;
      }
    }),
    runs(1500),
  );
  assert.ok(counts.true > counts.false / 3 && counts.false > counts.true / 5, shown(counts));
});
