import type { MemberArgument } from "../lib/types/remedies.js";
import type { Piped } from "../lib/types/schema.js";
import { memberNodes } from "./private/member-nodes.js";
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
export function pipe<First extends MemberArgument, Rest extends readonly MemberArgument[]>(
  first: First,
  ...rest: Rest
): Piped<First, Rest extends readonly [...unknown[], infer Last] ? Last : First | Rest[number]> {
  const children = memberNodes([first, ...rest], "Stage");
  return createWrapper(pipeDef(children), children[0]!);
}

export default pipe;
