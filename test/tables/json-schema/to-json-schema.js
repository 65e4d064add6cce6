import { ensureInteger, oneOf, optional, shape, toJsonSchema } from "ensurekit";
import { calls } from "../harness.js";

export default () => ({
  "in the tools subset, sentences follow the user's description": calls(
    (n) => toJsonSchema(shape({ n }), { subset: "tools" }).properties.n.description,
    [
      [
        ensureInteger.with({ min: 1, max: 5, jsonSchema: { description: "Stars" } }),
        "Stars. At least 1. At most 5.",
      ],
      [
        oneOf([1, 2]).with({ default: 1, jsonSchema: { description: "Size (cm)" } }),
        "Size (cm). One of: 1, 2. Default: 1.",
      ],
      [
        optional(ensureInteger.with({ min: 1 })).with({ jsonSchema: { description: "Stars" } }),
        "Stars. At least 1.",
      ],
      [
        ensureInteger.with({ min: 1, jsonSchema: { type: "integer", description: "Stars" } }),
        "Stars. At least 1.",
      ],
      [
        ensureInteger.with({ min: 1, description: "Old", jsonSchema: { description: "New" } }),
        "New. At least 1.",
      ],
      [ensureInteger.with({ min: 1, description: "How many?" }), "How many? At least 1."],
      [ensureInteger.with({ description: "Stars" }), "Stars"],
    ],
  ),
});
