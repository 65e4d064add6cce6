import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "ensurekit";
import fc from "fast-check";
import { runs } from "./support/outcome.js";
import { builder, Calls, shown } from "./support/recipes.js";
import { cases } from "./support/schemas.js";

const { check, compile } = library;

function outcomeOf(schema, value, options) {
  try {
    return { result: { ok: true, value: schema(value, options) } };
  } catch (error) {
    if (!error.issues) throw error;
    return { result: { ok: false, issues: error.issues }, message: error.message };
  }
}

test("compiled, plain and checked calls agree, and every output passes is", () => {
  const counts = { true: 0, false: 0 };
  fc.assert(
    fc.property(cases, ([recipe, values, given]) => {
      const calls = new Calls();
      const [schema, options] = [recipe, given].map(builder(library, calls));
      const compiled = compile(schema);
      /** Each use starts with no call made. */
      const afresh = (use) => [calls.take(), use()][1];
      for (const value of values) {
        const before = shown(value);
        const plain = afresh(() => outcomeOf(schema, value, options));
        assert.equal(shown(afresh(() => outcomeOf(compiled, value, options))), shown(plain));
        for (const each of [schema, compiled])
          assert.equal(shown(afresh(() => check(value, each, options))), shown(plain.result));
        assert.equal(compiled.is?.(value), schema.is?.(value));
        const { ok, value: output } = afresh(() => check(value, schema));
        // A guard does not call `makeDefault`, and so does not know what that gives.
        if (ok && schema.is && !calls.take().includes("nextId(undefined)"))
          assert.deepEqual([schema.is(output), compiled.is(output)], [true, true], shown(output));
        assert.equal(shown(value), before);
        counts[ok]++;
      }
    }),
    runs(1500),
  );
  assert.ok(counts.true > counts.false / 3 && counts.false > counts.true / 5, shown(counts));
});
