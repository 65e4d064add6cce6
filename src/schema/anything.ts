import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import type { Schema } from "../lib/types/schema.js";
import { createSchema } from "./private/create-schema.js";

const attempt: Attempt = (node, value, scope) =>
  value === undefined ? fail(node, value, scope) : value;

/**
 * A schema that accepts every value, including `null`, and returns it unchanged. Only `undefined`
 * is missing.
 *
 * @example
 * recordOf(anything)({ a: null, b: [1] }); // { a: null, b: [1] }
 * shape({ meta: anything })({}); // throws "meta: undefined is not a value"
 */
export const anything: Schema<unknown> = /* @__PURE__ */ createSchema({
  kind: "anything",
  id: "anything",
  name: "a value",
  isJson: true,
  attempt,
});

export default anything;
