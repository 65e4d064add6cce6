/* How a guard that is made of other guards, or of a schema, tells `assert` why it rejects a value. */
import type { Test } from "../types/guard.js";
import type { Report } from "./describe.js";
import { isOptions, option, type Options } from "./options/read.js";

/** What `assert` would say of a value, or `undefined` if it passes. `given` is its third argument. */
export type ReportOf = (value: unknown, guard: Test, given: unknown) => Report | undefined;

type OwnReport<Given> = (value: unknown, given: Given, reportOf: ReportOf) => Report | undefined;

export interface HasOwnReport {
  readonly "~report"?: OwnReport<unknown>;
}

const MESSAGE_OPTIONS = ["name", "errorMessage", "messages", "redact"];

/** `report` gets only the options that shape a message, since such a guard takes no constraints. */
export function withOwnReport(guard: Test, report: OwnReport<Options>): Test {
  const ownReport: OwnReport<unknown> = (value, given, reportOf) => {
    const options = isOptions(given)
      ? given
      : { errorMessage: typeof given === "string" ? given : null };
    if (value == null && option(options, "isOptional")) return;
    const entries = MESSAGE_OPTIONS.map((key) => [key, option(options, key)]);
    return report(value, Object.fromEntries(entries), reportOf);
  };
  return Object.defineProperty(guard, "~report", { value: ownReport });
}
