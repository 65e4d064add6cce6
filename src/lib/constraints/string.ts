import { given, mistake, option } from "../options.js";
import type { Fault, Options } from "../protocol.js";
import { constrainLength } from "./length.js";

/** The length constraints, `denyBlank` and `pattern`. */
export function constrainString(value: string | null, options: Options): Fault | undefined {
  const fault = constrainLength(value?.length ?? null, options);
  const pattern = (options.pattern == null ? undefined : option(options, "pattern")) as
    RegExp | undefined;
  if (pattern !== undefined && !pattern.exec) mistake("pattern", "a regular expression");
  if (value === null || fault) return fault;
  if (options.denyBlank && given(options, "denyBlank") && !/\S/.test(value)) {
    return ["length", "non-blank"];
  }
  // With a `g` or `y` flag, `test` reads and writes `lastIndex`, so it runs on a copy.
  if (pattern && !(pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).test(value)) {
    return ["pattern", `a match for ${pattern}`];
  }
}
