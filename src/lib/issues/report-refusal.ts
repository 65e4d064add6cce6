import { fail } from "../engine/fail.js";
import type { Type } from "../engine/node.js";
import type { Options } from "../options/read.js";
import { settle } from "../options/settle.js";
import { type Report, reportOf } from "./describe.js";
import type { Fault } from "./faults.js";

/** The report of a value that a function of the user's refused, with no node around it. */
export function reportRefusal(value: unknown, options: Options, fault: Fault): Report {
  const type: Type = { kind: "guard", id: "custom", name: "a valid value", attempt: fail };
  return reportOf({ node: settle(type, options), value, fault, inner: undefined });
}
