import { holds } from "../../lib/guards.js";
import type { Attempt } from "../../lib/protocol.js";
import { refuse } from "../../lib/refuse.js";
import type { Test } from "../../lib/types/guard.js";
import { fills, type SchemaType } from "./node.js";

/** The type of a schema that gives a value as it is if it passes a test, which may take `null`. */
export function testType(name: string, test: Test): SchemaType {
  const is: Test = (value) => holds(test, value);
  const attempt: Attempt = (node, value, options, run) =>
    (value != null || !fills(options)) && is(value) ? value : refuse(node, value, options, run);
  return { name, attempt, leaf: { name, is } };
}
