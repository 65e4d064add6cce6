/* @hookform/resolvers: the form's values have the schema's input type, and its result the output. */
import assert from "node:assert/strict";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import {
  arrayOf,
  ensureNumber,
  ensureString,
  type Infer,
  optional,
  parseNaturalNumber,
  parseString,
  plainMessages,
  shape,
} from "ensurekit";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { createFormControl, useForm } from "react-hook-form";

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

// A strict shape takes what it gives, so one type serves for both.
const ensureOrder = shape(
  { qty: ensureNumber, tags: arrayOf(ensureString), note: optional(ensureString) },
  { strict: true },
);
let send = async (): Promise<void> => {};
function Order(): null {
  const { handleSubmit } = useForm<Infer<typeof ensureOrder>>({
    resolver: standardSchemaResolver(ensureOrder),
    defaultValues: { qty: 2, tags: ["a"] },
  });
  send = handleSubmit((order) => void seen.push(order));
  return null;
}
renderToString(createElement(Order));
await send();
assert.deepEqual(seen.at(-1), { qty: 2, tags: ["a"] });
