/* @hookform/resolvers: the form's values have the schema's input type, and its result the output. */
import assert from "node:assert/strict";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { parseNaturalNumber, parseString, plainMessages, shape } from "ensurekit";
import { createFormControl } from "react-hook-form";

const ensurePerson = shape(
  { name: parseString, age: parseNaturalNumber },
  { messages: plainMessages },
);
const form = createFormControl({
  resolver: standardSchemaResolver(ensurePerson),
  defaultValues: { name: "", age: "36" },
});

const seen: unknown[] = [];
const submit = form.handleSubmit(
  ({ age }) => void seen.push(age satisfies number),
  (errors) => void seen.push(errors.name?.message),
);
await submit();
form.setValue("name", "Ada");
await submit();
assert.deepEqual(seen, ["Required", 36]);
// @ts-expect-error -- a wrong key
assert.equal(form.getValues("nmae"), undefined);
