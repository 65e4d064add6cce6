import { compile, ensureDate, ensureInteger, shape, withJsonSchema } from "ensurekit";
import { mistaken } from "../harness.js";

export default () => ({
  withJsonSchema: [
    (schema) => withJsonSchema(schema),
    (schema) => withJsonSchema(compile(schema)).with({ name: "a" }),
    (schema) => compile(withJsonSchema(schema)).with({ name: "a" }),
  ].flatMap((prepare) => {
    const schema = shape({ a: ensureInteger.with({ default: 1 }), b: ensureDate });
    const options = { target: "draft-07", libraryOptions: { unrepresentable: "any" } };
    const standard = () => prepare(schema)["~standard"];
    return [
      [
        () => [
          standard().jsonSchema.input(options).required,
          standard().jsonSchema.output(options).required,
        ],
        [["b"], ["a", "b"]],
      ],
      [() => standard().jsonSchema.input({ target: "draft-07" }), mistaken(/^b: /)],
      [() => standard().validate({ b: new Date(0) }), { value: { a: 1, b: new Date(0) } }],
      [
        () => [
          prepare(schema).is({}),
          Object.keys(prepare(schema).fields),
          "jsonSchema" in schema["~standard"],
        ],
        [false, ["a", "b"], false],
      ],
    ];
  }),
});
