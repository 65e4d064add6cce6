/* The `report` function that the rules of `withRule` and `withAsyncRule` get. */
import { usageError } from "../../../lib/arguments/options/usage-error.js";
import { MAX_ISSUES } from "../../../lib/limits.js";
import type { ReportIssue } from "../../../lib/types/rules.js";
import { type Finding, findingOf } from "./findings.js";

export type ReportingRule = (value: unknown, report: ReportIssue) => unknown;

/** Collects the findings of one call of a rule. */
export class Reporter {
  readonly #findings: Finding[] = [];
  #isClosed = false;

  readonly report: ReportIssue = (message, path) => {
    if (this.#isClosed)
      usageError(
        "report",
        "called before the rule has finished; await all the work that the rule starts",
      );
    if (this.#findings.length < MAX_ISSUES) this.#findings.push(findingOf(message, path));
  };

  /** Ends the call, and returns what it has found, if anything. `result` is what the rule has returned. */
  close(result: unknown): readonly Finding[] | undefined {
    this.#isClosed = true;
    // Otherwise `return false` would accept the value in silence.
    if (result !== undefined)
      usageError("A rule's result", "undefined; call report to reject the value");
    return this.#findings.length ? this.#findings : undefined;
  }
}
