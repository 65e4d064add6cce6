/* Each schema is written once for each library, and makes a work for each way to run it. */
import { requireOurs, requirePeer, useOtherTypes, varied } from "../support.js";

export const parsedJson =
  (...makers) =>
  () =>
    JSON.parse(JSON.stringify(varied(makers)));

/** The package, once its shared code has seen other schemas, as it has in a real program. */
export function kit() {
  const k = requireOurs("ensurekit");
  useOtherTypes("ensurekit");
  for (const key of "abcdefgh") {
    const other = k.shape({
      [key]: k.arrayOf(k.ensureDate),
      on: k.parseBoolean.with({ default: true }),
    });
    const both = [other, k.compile(other)];
    for (let round = 0; round < 200; round++)
      k.check({ [key]: [round % 9 && new Date()] }, both[round % 2]);
  }
  return k;
}

function flat(deny) {
  const build = (number, string, boolean, object) =>
    object({
      id: number,
      low: number,
      high: number,
      title: string,
      body: string,
      open: boolean,
      owner: object({ name: string, age: number, admin: boolean }),
    });
  return {
    inputs: parsedJson((id) => ({
      id,
      low: -1,
      high: 1e300,
      title: "t",
      body: "b".repeat(500),
      open: true,
      owner: { name: "n", age: 1, admin: false },
    })),
    ours: (k) =>
      build(k.ensureNumber, k.ensureString, k.ensureBoolean, (fields) =>
        k.shape(fields, { strict: true, unknownKeys: deny ? "deny" : "strip" }),
      ),
    zod: (z) => build(z.number(), z.string(), z.boolean(), deny ? z.strictObject : z.object),
    valibot: (v) => build(v.number(), v.string(), v.boolean(), deny ? v.strictObject : v.object),
    arktype: (type) =>
      type(
        build("number", "string", "boolean", (fields) =>
          deny ? { "+": "reject", ...fields } : fields,
        ),
      ),
  };
}

const STATES = ["new", "paid", "sent"];
const ID = /^[a-z]+-\d+$/;

export const anOrder = (index) => ({
  id: `ab-${index}`,
  status: STATES[index % 3],
  ...(index % 2 && { note: `n${index}` }),
  customer: { name: `c${index}`, age: 20 + (index % 50) },
  items: [0, 1, 2].map((item) => ({ sku: `s${item}`, qty: 1 + item, price: index + 0.5 })),
  ...(index % 3 && { priority: 2 }),
});

export const order = {
  inputs: parsedJson(anOrder),
  ours: ({ shape, arrayOf, oneOf, ensureString: string, ensureInteger: integer, ensureFinite }) =>
    shape({
      id: string.with({ pattern: ID }),
      status: oneOf(STATES),
      note: string.with({ isOptional: true, maxLength: 200 }),
      priority: integer.with({ default: 1, min: 1, max: 5 }),
      customer: shape({
        name: string.with({ minLength: 1 }),
        age: integer.with({ min: 0, max: 150 }),
      }),
      items: arrayOf(
        shape({
          sku: string.with({ minLength: 1 }),
          qty: integer.with({ min: 1 }),
          price: ensureFinite.with({ min: 0 }),
        }),
        { minLength: 1 },
      ),
    }),
  zod: (z) =>
    z.object({
      id: z.string().regex(ID),
      status: z.enum(STATES),
      note: z.string().max(200).nullable().default(null),
      priority: z.int().min(1).max(5).default(1),
      customer: z.object({ name: z.string().min(1), age: z.int().min(0).max(150) }),
      items: z
        .array(z.object({ sku: z.string().min(1), qty: z.int().min(1), price: z.number().min(0) }))
        .min(1),
    }),
  valibot: (v) => {
    const integer = (...rules) => v.pipe(v.number(), v.integer(), ...rules);
    const text = (rule) => v.pipe(v.string(), rule);
    const item = v.object({
      sku: text(v.minLength(1)),
      qty: integer(v.minValue(1)),
      price: v.pipe(v.number(), v.finite(), v.minValue(0)),
    });
    return v.object({
      id: text(v.regex(ID)),
      status: v.picklist(STATES),
      note: v.nullish(text(v.maxLength(200)), null),
      priority: v.optional(integer(v.minValue(1), v.maxValue(5)), 1),
      customer: v.object({
        name: text(v.minLength(1)),
        age: integer(v.minValue(0), v.maxValue(150)),
      }),
      items: v.pipe(v.array(item), v.minLength(1)),
    });
  },
};

const TAGS = Array.from({ length: 12 }, (_, index) => `event${index}`);
const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
const trim = (text) => text.trim();
const isEven = (number) => number % 2 === 0;

const SCHEMAS = {
  "a strict record": flat(false),
  "a strict record that denies unknown keys": flat(true),
  "an order": order,
  "a union of twelve tags": {
    inputs: parsedJson(
      ...TAGS.map((type, place) => (id) => ({ type, id, [`field${place}`]: "x" })),
    ),
    ours: (k) =>
      k.union(
        ...TAGS.map((tag, place) =>
          k.shape({ type: k.oneOf([tag]), id: k.ensureInteger, [`field${place}`]: k.ensureString }),
        ),
      ),
    zod: (z) =>
      z.discriminatedUnion(
        "type",
        TAGS.map((tag, place) =>
          z.object({ type: z.literal(tag), id: z.int(), [`field${place}`]: z.string() }),
        ),
      ),
    valibot: (v) =>
      v.variant(
        "type",
        TAGS.map((tag, place) =>
          v.object({
            type: v.literal(tag),
            id: v.pipe(v.number(), v.integer()),
            [`field${place}`]: v.string(),
          }),
        ),
      ),
  },
  "keys out of order": {
    ...flat(false),
    inputs: () =>
      JSON.parse(
        JSON.stringify(
          flat(false)
            .inputs()
            .map((each) => reversed({ ...each, owner: reversed(each.owner) })),
        ),
      ),
  },
  "a record of shapes": {
    inputs: parsedJson((index) =>
      Object.fromEntries(
        TAGS.slice(index % 7, (index % 7) + 5).map((key) => [key, { count: index, on: true }]),
      ),
    ),
    ours: (k) => k.recordOf(k.shape({ count: k.ensureNumber, on: k.ensureBoolean })),
    zod: (z) => z.record(z.string(), z.object({ count: z.number(), on: z.boolean() })),
    valibot: (v) => v.record(v.string(), v.object({ count: v.number(), on: v.boolean() })),
  },
  "unions inside an array": {
    inputs: parsedJson((index) => [index, "a", { x: index }, true, { name: "b" }, null, 1.5, "c"]),
    ours: (k) =>
      k.arrayOf(
        k.union(
          k.ensureString,
          k.ensureNumber,
          k.ensureBoolean,
          k.oneOf([null]),
          k.shape({ x: k.ensureNumber }),
          k.shape({ name: k.ensureString }),
        ),
      ),
    zod: (z) =>
      z.array(
        z.union([
          z.string(),
          z.number(),
          z.boolean(),
          z.null(),
          z.object({ x: z.number() }),
          z.object({ name: z.string() }),
        ]),
      ),
    valibot: (v) =>
      v.array(
        v.union([
          v.string(),
          v.number(),
          v.boolean(),
          v.null(),
          v.object({ x: v.number() }),
          v.object({ name: v.string() }),
        ]),
      ),
  },
  "a union with a rule": {
    inputs: parsedJson(
      (index) => ({ count: 2 * index }),
      (index) => ({ name: `n${index}` }),
    ),
    ours: (k) =>
      k.union(
        k.shape({ count: k.refine(k.ensureNumber, isEven) }),
        k.shape({ name: k.ensureString }),
      ),
    zod: (z) =>
      z.union([z.object({ count: z.number().refine(isEven) }), z.object({ name: z.string() })]),
    valibot: (v) =>
      v.union([
        v.object({ count: v.pipe(v.number(), v.check(isEven)) }),
        v.object({ name: v.string() }),
      ]),
  },
  "a body with fromJson": {
    inputs: parsedJson(
      (id) => ({ id, bio: null, role: "admin", tags: ["a", id], owner: { id } }),
      (id) => ({ id, tags: [], owner: { id, note: "n" } }),
    ),
    ours: ({ ensureInteger: integer, ensureString: string, ...k }) =>
      k.fromJson(
        k.shape({
          id: integer,
          bio: k.optional(k.nullable(string)),
          role: k.oneOf(["user", "admin"]).with({ default: "user" }),
          tags: k.arrayOf(k.union(string, integer)),
          owner: k.shape({ id: integer, note: k.optional(string) }),
        }),
      ),
    zod: (z) =>
      z.object({
        id: z.int(),
        bio: z.string().nullish(),
        role: z.enum(["user", "admin"]).default("user"),
        tags: z.array(z.union([z.string(), z.int()])),
        owner: z.object({ id: z.int(), note: z.string().optional() }),
      }),
    valibot: (v, integer = v.pipe(v.number(), v.safeInteger())) =>
      v.object({
        id: integer,
        bio: v.nullish(v.string()),
        role: v.optional(v.picklist(["user", "admin"]), "user"),
        tags: v.array(v.union([v.string(), integer])),
        owner: v.object({ id: integer, note: v.optional(v.string()) }),
      }),
  },
  "optional, transform and refine": {
    inputs: parsedJson(
      (index) => ({ name: " a ", size: 2 * index, note: "n", tags: ["a"] }),
      (index) => ({ name: "b", size: 2 * index, parent: null }),
    ),
    ours: (k) =>
      k.shape({
        name: k.transform(k.ensureString, trim),
        size: k.refine(k.ensureNumber, isEven),
        note: k.optional(k.ensureString),
        parent: k.optional(k.nullable(k.ensureString)),
        tags: k.optional(k.arrayOf(k.ensureString)),
      }),
    zod: (z) =>
      z.object({
        name: z.string().transform(trim),
        size: z.number().refine(isEven),
        note: z.string().optional(),
        parent: z.string().nullish(),
        tags: z.array(z.string()).optional(),
      }),
    valibot: (v) =>
      v.object({
        name: v.pipe(v.string(), v.transform(trim)),
        size: v.pipe(v.number(), v.check(isEven)),
        note: v.optional(v.string()),
        parent: v.nullish(v.string()),
        tags: v.optional(v.array(v.string())),
      }),
  },
};

function worksOf(title, { inputs, ours, zod, valibot, arktype }) {
  const compiled = () => {
    const k = kit();
    return k.compile(ours(k));
  };
  const plain = {
    ensurekit: () => ours(kit()),
    valibot: () => {
      const v = requirePeer("valibot");
      const schema = valibot(v);
      return (input) => v.parse(schema, input);
    },
  };
  const generated = {
    ensurekit: compiled,
    "z.compile": () => {
      const { z } = requirePeer("zod");
      const schema = z.compile(zod(z));
      return (input) => schema.parse(input);
    },
  };
  const guards = {
    ensurekit: () => compiled().is,
    arktype: async () => {
      const schema = arktype((await import("arktype")).type);
      return (input) => schema.allows(input);
    },
  };
  return [
    [`${title}, plain`, { inputs, subjects: plain }],
    [`${title}, compiled`, { inputs, subjects: generated }],
    ...(arktype ? [[`${title}, a compiled is`, { inputs, subjects: guards }]] : []),
  ];
}

export default Object.fromEntries(
  Object.entries(SCHEMAS).flatMap(([title, schema]) => worksOf(title, schema)),
);
