import assert from "node:assert/strict";

/** The error that a function throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail(`nothing was thrown by ${String(action)}`);
}

/** The issues of that error, each as `code@path`. */
export function faults(action) {
  const error = thrown(action);
  assert.ok(error.issues, error);
  return error.issues.map(({ code, path }) => (path.length ? `${code}@${path.join(".")}` : code));
}

const SEED = Number(process.env.SEED ?? 20_240_305);

/** Settings of a property test. `npm run fuzz` raises the number of runs. */
export function runs(count) {
  return { seed: SEED, numRuns: count * Number(process.env.RUNS_FACTOR ?? 1) };
}
