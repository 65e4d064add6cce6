import { type Report, reportOf } from "../arguments/describe.js";
import type { Fault } from "../arguments/faults.js";
import type { Options } from "../arguments/options/read.js";
import { fail } from "../engine/fail.js";
import type { Type } from "../engine/node.js";
import { settle } from "../engine/settle.js";

/** The report of a value that a function of the user's refused, with no node around it. */
export function reportRefusal(value: unknown, options: Options, fault: Fault): Report {
  const type: Type = { kind: "guard", id: "custom", name: "a valid value", attempt: fail };
  return reportOf({ node: settle(type, options), value, fault, inner: undefined });
}
