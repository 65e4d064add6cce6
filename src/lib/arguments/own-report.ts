/* How a guard that is made of other guards, or of a schema, tells `assert` why it rejects a value. */
import type { Test } from "../types/guard.js";
import type { Report } from "./describe.js";
import { isOptions, getOption, type Options } from "./options/read.js";

/** The report that `assert` would throw for a value, or `undefined` if the value passes. */
export type ReportOf = (value: unknown, guard: Test, callOptions: unknown) => Report | undefined;

type OwnReport<CallOptions> = (
  value: unknown,
  callOptions: CallOptions,
  reportOf: ReportOf,
) => Report | undefined;

export interface HasOwnReport {
  readonly "~report"?: OwnReport<unknown>;
  /** Set on a schema's `is`. Check the node's version before you read it. */
  readonly "~node"?: unknown;
}

const MESSAGE_OPTIONS = ["name", "errorMessage", "messages", "redact"];

/** Such a guard takes no constraints, so only the options that shape a message are passed on. */
function messageOptionsOf(callOptions: unknown): Options {
  if (!isOptions(callOptions))
    return typeof callOptions === "string" ? { errorMessage: callOptions } : {};
  return Object.fromEntries(MESSAGE_OPTIONS.map((key) => [key, getOption(callOptions, key)]));
}

export function withOwnReport(guard: Test, report: OwnReport<Options>): Test {
  return Object.defineProperty(guard, "~report", {
    value(value: unknown, callOptions: unknown, reportOf: ReportOf): Report | undefined {
      const isLeftOut =
        value == null && isOptions(callOptions) && getOption(callOptions, "isOptional");
      return isLeftOut ? undefined : report(value, messageOptionsOf(callOptions), reportOf);
    },
  });
}
