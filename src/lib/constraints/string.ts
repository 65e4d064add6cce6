import type { Fault } from "../issues/faults.js";
import { mistake } from "../options/mistake.js";
import { option, type Options } from "../options/read.js";
import { constrainLength } from "./length.js";

const BLANK: Fault = { code: "length", rule: "denyBlank", expected: "non-blank" };

const NO_MATCH: Fault = {
  code: "pattern",
  rule: "pattern",
  expected: (bound) => `a match for ${bound}`,
};

/** The length constraints, `denyBlank` and `pattern`. */
export function constrainString(value: string | null, options: Options): Fault | undefined {
  const fault = constrainLength(value?.length ?? null, options);
  const pattern = option(options, "pattern") as RegExp | undefined;
  if (pattern !== undefined && !pattern.exec) mistake("pattern", "a regular expression");
  if (value === null || fault) return fault;
  if (option(options, "denyBlank") && !value.trim()) return BLANK;
  // With a `g` or `y` flag, `test` reads and writes `lastIndex`, so it runs on a copy.
  if (pattern && !(pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).test(value)) {
    return NO_MATCH;
  }
}
