/* @tanstack/form-core: a shape for the form, and a bare function for a field. */
import assert from "node:assert/strict";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { isEmail, parseString, plainMessages, shape } from "ensurekit";

const form = new FormApi({
  defaultValues: { name: "", email: "" },
  validators: {
    onChange: shape(
      { name: parseString, email: parseString.with({ format: isEmail }) },
      { messages: plainMessages },
    ),
  },
});
const name = new FieldApi({ form, name: "name", validators: { onChange: parseString } });
const email = new FieldApi({ form, name: "email" });
for (const each of [form, name, email]) each.mount();

const messagesOf = (errors: unknown[]) =>
  errors.map((error) => (error as { message: string }).message);

name.handleChange("Ada");
email.handleChange("ada");
assert.deepEqual(name.state.meta.errors, []);
assert.deepEqual(messagesOf(email.state.meta.errors), ["Must be a valid email address"]);
email.handleChange("ada@example.com");
assert.equal(form.state.isValid, true);
name.handleChange(" ");
assert.equal(name.state.meta.isValid, false);
