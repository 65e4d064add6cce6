/* Bad input. Each subject reads every message, and returns how many there are. */
import { requirePeer } from "../support.js";
import { anOrder, kit, order, parsedJson } from "./schemas.js";

const ZIP = /^\d{4}$/;

const signUp = {
  ours: (k) =>
    k.shape(
      {
        age: k.ensureInteger.with({ max: 150 }),
        name: k.ensureString.with({ minLength: 1 }),
        email: k.ensureString,
        plan: k.oneOf(["free", "pro"]),
        terms: k.ensureBoolean,
        city: k.ensureString,
        zip: k.ensureString.with({ pattern: ZIP }),
        score: k.ensureNumber,
        tags: k.arrayOf(k.ensureString),
        note: k.ensureString.with({ maxLength: 20 }),
      },
      { strict: true },
    ),
  zod: (z) =>
    z.object({
      age: z.int().max(150),
      name: z.string().min(1),
      email: z.string(),
      plan: z.enum(["free", "pro"]),
      terms: z.boolean(),
      city: z.string(),
      zip: z.string().regex(ZIP),
      score: z.number(),
      tags: z.array(z.string()),
      note: z.string().max(20),
    }),
  valibot: (v) =>
    v.object({
      age: v.pipe(v.number(), v.integer(), v.maxValue(150)),
      name: v.pipe(v.string(), v.minLength(1)),
      email: v.string(),
      plan: v.picklist(["free", "pro"]),
      terms: v.boolean(),
      city: v.string(),
      zip: v.pipe(v.string(), v.regex(ZIP)),
      score: v.number(),
      tags: v.array(v.string()),
      note: v.pipe(v.string(), v.maxLength(20)),
    }),
};

/** Each field's good value, and a bad one. */
const FIELDS = {
  age: [30, 300],
  name: ["Ann", ""],
  email: ["ann@example.com", 5],
  plan: ["free", "gold"],
  terms: [true, "yes"],
  city: ["Oslo", undefined],
  zip: ["0150", "x"],
  score: [0.5, null],
  tags: [["a"], [1]],
  note: ["n", "n".repeat(30)],
};

const signUpsWith = (badCount) =>
  parsedJson(() =>
    Object.fromEntries(
      Object.entries(FIELDS).map(([key, [good, bad]], index) => [
        key,
        index < badCount ? bad : good,
      ]),
    ),
  );

const withMessages = {
  ...signUp,
  ours: (k) => signUp.ours(k).with({ messages: k.plainMessages }),
};

const numbers = {
  ours: (k) => k.arrayOf(k.ensureNumber.with({ min: 0 })),
  zod: (z) => z.array(z.number().min(0)),
  valibot: (v) => v.array(v.pipe(v.number(), v.minValue(0))),
};

const idOrPoint = {
  ours: (k) => k.union(k.ensureString, k.shape({ x: k.ensureNumber })).with({ strict: true }),
  zod: (z) => z.union([z.string(), z.object({ x: z.number() })]),
  valibot: (v) => v.union([v.string(), v.object({ x: v.number() })]),
};

function countMessages(issues) {
  return issues.reduce((count, { message }) => count + (message ? 1 : 0), 0);
}

function issuesThrownBy(action) {
  try {
    action();
  } catch (error) {
    return error.issues;
  }
}

/** How each library gives the issues of a value, without an error and with one. */
const RETURNED = {
  ours: (k, schema, input) => k.check(input, schema).issues,
  zod: (_z, schema, input) => schema.safeParse(input).error.issues,
  valibot: (v, schema, input) => v.safeParse(schema, input).issues,
};
const THROWN = {
  ours: (_k, schema, input) => issuesThrownBy(() => schema(input)),
  zod: (_z, schema, input) => issuesThrownBy(() => schema.parse(input)),
  valibot: (v, schema, input) => issuesThrownBy(() => v.parse(schema, input)),
};

function workOf(schemas, inputs, issuesOf = RETURNED) {
  const subject = (name, load) => () => {
    const library = load();
    const [schema, run] = [schemas[name](library), issuesOf[name]];
    return (input) => countMessages(run(library, schema, input));
  };
  return {
    inputs,
    subjects: {
      ensurekit: subject("ours", kit),
      valibot: subject("valibot", () => requirePeer("valibot")),
      zod: subject("zod", () => requirePeer("zod").z),
    },
  };
}

export default {
  "bad input: one field of ten": workOf(signUp, signUpsWith(1)),
  "bad input: one field of ten, with messages": workOf(withMessages, signUpsWith(1)),
  "bad input: all ten fields": workOf(signUp, signUpsWith(10)),
  "bad input: all ten fields, with messages": workOf(withMessages, signUpsWith(10)),
  "bad input: nested in an order": workOf(
    order,
    parsedJson(
      (index) => ({ ...anOrder(index), id: "none" }),
      (index) => ({ ...anOrder(index), status: "lost", customer: null }),
      (index) => ({ ...anOrder(index), items: [{ sku: "", qty: 0, price: 1 }] }),
    ),
  ),
  "bad input: five items of twenty": workOf(
    numbers,
    parsedJson(() => Array.from({ length: 20 }, (_, index) => (index % 4 ? index : -1))),
  ),
  "bad input: a union": workOf(
    idOrPoint,
    parsedJson(
      (index) => index,
      () => ({ x: "a" }),
    ),
  ),
  "bad input: one field of ten, thrown": workOf(signUp, signUpsWith(1), THROWN),
};
