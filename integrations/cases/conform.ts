/* @conform-to/react: it takes only an object for a schema, and drops a function in silence. */
import assert from "node:assert/strict";
import { configureForms, parseSubmission } from "@conform-to/react/future";
import { parseInteger, plainMessages, shape } from "ensurekit";

const ensurePerson = shape({ age: parseInteger }, { messages: plainMessages });
// Pass this one, as in `useForm(schema, options)`.
const schema = { "~standard": ensurePerson["~standard"] };

// These two are what `useForm` calls with its first argument.
const { isSchema, validateSchema } = configureForms().config;
assert.deepEqual([isSchema(ensurePerson), isSchema(schema)], [false, true]);
const submit = (form: string) =>
  validateSchema(schema, parseSubmission(new URLSearchParams(form)).payload);
assert.deepEqual((await submit("age=36")).value, { age: 36 });
assert.deepEqual((await submit("age=x")).error?.fieldErrors, { age: ["Must be a whole number"] });
