/* What must hold for any schema and value. Each law throws where it does not. */
import assert from "node:assert/strict";
import * as library from "ensurekit";
import { interpret, Unsettled } from "./oracle/index.js";
import { builder, Calls, shown } from "./recipes.js";

const { check, compile } = library;

function outcomeOf(schema, value, options) {
  try {
    return { result: { ok: true, value: schema(value, options) } };
  } catch (error) {
    if (!error.issues) throw error;
    return { result: { ok: false, issues: error.issues }, message: error.message };
  }
}

function tally(lines) {
  const counts = new Map();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

/** Every call that the oracle needs is made, and none that it does not allow. */
function assertCalls(made, expected) {
  const lines = (calls) => tally(calls.map(({ line }) => line));
  const [counts, least, most] = [
    tally(made),
    lines(expected.filter((call) => !call.isOptional)),
    lines(expected),
  ];
  for (const line of new Set([...counts.keys(), ...most.keys()])) {
    const [count, low, high] = [counts, least, most].map((each) => each.get(line) ?? 0);
    assert.ok(
      count >= low && count <= high,
      `${line} is called ${count} times, not ${low} to ${high}`,
    );
  }
}

function assertAsOracle(result, made, { verdict, calls }) {
  const actual = result.ok ? result.value : result.issues.map(({ code, path }) => [code, ...path]);
  assert.equal(
    shown([result.ok, actual]),
    shown([verdict.ok, verdict.ok ? verdict.value : verdict.issues?.slice(0, 100)]),
  );
  // At a hundred issues the check stops.
  if (!(result.issues?.length >= 100)) assertCalls(made, calls);
}

function consult(recipe, value, given) {
  try {
    return interpret(recipe, value, given);
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
  }
}

/** Gives how each value has fared: "taken", "refused", or "unsettled" where the oracle does not know. */
export function assertLaws([recipe, values, given]) {
  const calls = new Calls();
  const [plain, options] = [recipe, given].map(builder(library, calls));
  const compiled = compile(plain);
  return values.map((value) => {
    const before = shown(value);
    const expected = consult(recipe, value, given);
    const outcomes = [plain, compiled].map((schema) => {
      calls.take();
      const outcome = outcomeOf(schema, value, options);
      if (expected) assertAsOracle(outcome.result, calls.take(), expected);
      assert.equal(shown(check(value, schema, options)), shown(outcome.result));
      return shown(outcome);
    });
    assert.equal(outcomes[1], outcomes[0]);
    assert.equal(compiled.is?.(value), plain.is?.(value));

    calls.take();
    const { ok, value: output } = check(value, plain);
    // A guard does not call `makeDefault`, and so does not know what that gives.
    if (ok && plain.is && !calls.take().includes("makeOne(undefined)")) {
      assert.deepEqual(
        [plain.is(output), compiled.is(output)],
        [true, true],
        `is refuses ${shown(output)}`,
      );
    }
    assert.equal(shown(value), before);
    return expected ? (expected.verdict.ok ? "taken" : "refused") : "unsettled";
  });
}
