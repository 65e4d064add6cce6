import { nodeOf } from "../lib/contents/foreign.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Piped } from "../lib/types/schema.js";
import { pipeDef } from "./private/pipe-def.js";
import { createWrapper } from "./private/wrapper.js";

/**
 * Makes a schema that passes the result of each schema to the next. Its `is` is that of the last
 * schema.
 *
 * @example
 * const digits = transform(ensureString, (text) => text.replaceAll("-", ""));
 * pipe(digits, parseInteger)("12-34"); // 1234
 */
export function pipe<First extends AnyEnsure, Rest extends readonly AnyEnsure[]>(
  first: First,
  ...rest: Rest
): Piped<First, Rest extends readonly [...unknown[], infer Last] ? Last : First | Rest[number]> {
  const children = [first, ...rest].map((schema, index) => nodeOf(schema, `Stage ${index}`));
  return createWrapper(pipeDef(children), children[0]!);
}

export default pipe;
