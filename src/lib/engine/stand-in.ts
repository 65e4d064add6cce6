import type { Scope, StandInCheck } from "./scope.js";

/**
 * Returns a copy of `values` that stands in for a problem with them. The schema that gets it runs
 * `check` in its place, so the problem is reported at that schema's path, and its `fallback` and
 * `errorMessage` apply. To any other reader, it is just the values that were sent.
 */
export function standIn(
  values: readonly unknown[],
  { run }: Scope,
  check: StandInCheck,
): unknown[] {
  const copy = [...values];
  (run.standIns ??= new Map()).set(copy, check);
  return copy;
}
