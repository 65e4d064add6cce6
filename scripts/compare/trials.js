/* What both builds are asked. A trial is `[verb, recipe, value, options]`. */
import fc from "fast-check";
import { anything } from "../../test/support/arbitraries.js";
import { runs } from "../../test/support/outcome.js";
import { kit } from "../../test/support/recipes.js";
import { cases } from "../../test/support/schemas.js";
import { TEXTS } from "../../test/support/texts.js";

const OPTIONS = fc.constantFrom(
  undefined,
  {},
  { name: "a" },
  { strict: true },
  { isOptional: true },
  { default: 1 },
  { fallback: 0 },
  { defaultInput: "1" },
  { redact: true },
  { errorMessage: "%v, %n" },
  { min: 1 },
  { max: 1, name: "a" },
  { min: 2, max: 1 },
  { multipleOf: 2 },
  { minLength: 1 },
  { denyEmpty: true },
  { allowString: true },
  { pattern: /a/ },
  { errorCode: 1, Error },
  { format: kit.isEmail },
  { format: kit.isNumeric },
  { messages: kit.plainMessages },
);

const VALUES = fc.oneof(
  anything,
  fc.constantFrom(null, undefined, "", " ", "1", "1.5", "true", 0, -0, 1, 1.5, 1n, [], [1], {}),
  fc.constantFrom("https://a.example", "postgres://app:secret@db", "mailto:ada@example.com"),
);

function* schemaTrials() {
  for (const [recipe, values, options] of fc.sample(cases, runs(3000))) {
    for (const value of values) {
      for (const verb of ["call", "compiled", "is"]) yield [verb, recipe, value, options];
    }
    yield ["toJsonSchema", recipe, undefined, { unrepresentable: "any" }];
    yield ["toJsonSchema", recipe, undefined, { unrepresentable: "any", io: "output" }];
  }
}

function* argumentTrials(names) {
  const inputs = fc.sample(fc.tuple(VALUES, OPTIONS), runs(600));
  for (const name of names.filter((each) => /^(?:is|ensure|parse|coerce)[A-Z]/.test(each))) {
    if (name === "parseJson" || name === "parseOneOf" || name === "parseForm") continue;
    for (const [value, options] of inputs) {
      yield ["call", kit[name], value, options];
      if (name.startsWith("is")) yield ["assert", kit[name], value, options];
    }
  }
}

function* textTrials() {
  for (const [name, inputs] of Object.entries(TEXTS)) {
    for (const [text, options] of fc.sample(inputs, runs(6000)))
      yield ["call", kit[name], text, options];
  }
}

/** `names` are those of the exports. */
export function* trials(names) {
  yield* schemaTrials();
  yield* argumentTrials(names);
  yield* textTrials();
}
