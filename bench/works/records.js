import { requireOurs, requirePeer, useOtherTypes, varied } from "../support.js";

function record(index) {
  return {
    id: index,
    name: `user ${index}`,
    score: index / 7,
    active: index % 3 === 0,
    role: ["admin", "editor", "viewer"][index % 3],
    tags: Array.from({ length: index % 5 }, (_, at) => `tag${at + index}`),
    address: {
      street: `${index} Main Street`,
      city: `City ${index % 50}`,
      location: { lat: index / 11, lng: -index / 13 },
    },
  };
}

const fromJson = (records) => JSON.parse(JSON.stringify(records));
const goodRecords = () => fromJson(varied([record]));
const badRecords = () =>
  fromJson(
    varied([
      (index) => ({ ...record(index), id: "none" }),
      (index) => ({ ...record(index), role: "owner", name: null }),
      (index) => ({
        ...record(index),
        tags: ["a", null],
        address: { ...record(index).address, location: null },
      }),
    ]),
  );

export function ourSchema() {
  const kit = requireOurs("ensurekit");
  const { arrayOf, ensureBoolean, ensureNaturalNumber, ensureNumber, ensureString, oneOf, shape } =
    kit;
  useOtherTypes("ensurekit");
  for (const key of "abcdefgh") {
    const other = shape({
      [key]: arrayOf(kit.ensureDate),
      on: kit.parseBoolean.with({ default: true }),
    });
    for (let round = 0; round < 200; round++)
      kit.check({ [key]: [round % 9 && new Date()] }, round % 2 ? other : kit.compile(other));
  }
  return shape({
    id: ensureNaturalNumber,
    name: ensureString.with({ minLength: 1 }),
    score: ensureNumber,
    active: ensureBoolean,
    role: oneOf(["admin", "editor", "viewer"]),
    tags: arrayOf(ensureString),
    address: shape({
      street: ensureString,
      city: ensureString,
      location: shape({ lat: ensureNumber, lng: ensureNumber }),
    }),
  });
}

const ours = (name) => requireOurs("ensurekit")[name];

function zodSchema() {
  const { z } = requirePeer("zod");
  return z.object({
    id: z.number().int().min(0),
    name: z.string().min(1),
    score: z.number(),
    active: z.boolean(),
    role: z.enum(["admin", "editor", "viewer"]),
    tags: z.array(z.string()),
    address: z.object({
      street: z.string(),
      city: z.string(),
      location: z.object({ lat: z.number(), lng: z.number() }),
    }),
  });
}

function valibotSchema(v) {
  return v.object({
    id: v.pipe(v.number(), v.integer(), v.minValue(0)),
    name: v.pipe(v.string(), v.minLength(1)),
    score: v.number(),
    active: v.boolean(),
    role: v.picklist(["admin", "editor", "viewer"]),
    tags: v.array(v.string()),
    address: v.object({
      street: v.string(),
      city: v.string(),
      location: v.object({ lat: v.number(), lng: v.number() }),
    }),
  });
}

export default {
  "a nested record, plain": {
    inputs: goodRecords,
    subjects: {
      ensurekit: ourSchema,
      valibot: () => {
        const v = requirePeer("valibot");
        const schema = valibotSchema(v);
        return (input) => v.parse(schema, input);
      },
      zod: () => {
        const schema = zodSchema();
        return (input) => schema.parse(input);
      },
    },
  },
  "a nested record, compiled": {
    inputs: goodRecords,
    subjects: {
      ensurekit: () => ours("compile")(ourSchema()),
      "z.compile": () => {
        const schema = requirePeer("zod").compile(zodSchema(), { strict: true });
        return (input) => schema.parse(input);
      },
    },
  },
  "a compiled is": {
    inputs: () =>
      goodRecords().map((good, index) => (index % 10 ? good : { ...good, role: "owner" })),
    subjects: {
      ensurekit: () => ours("compile")(ourSchema()).is,
      arktype: async () => {
        const { type } = await import("arktype");
        const schema = type({
          id: "number.integer >= 0",
          name: "string >= 1",
          score: "number",
          active: "boolean",
          role: "'admin' | 'editor' | 'viewer'",
          tags: "string[]",
          address: { street: "string", city: "string", location: { lat: "number", lng: "number" } },
        });
        return (input) => schema.allows(input);
      },
    },
  },
  "check on a bad record": {
    inputs: badRecords,
    subjects: {
      ensurekit: () => {
        const [check, schema] = [ours("check"), ourSchema()];
        return (input) => check(input, schema).issues.length;
      },
      zod: () => {
        const schema = zodSchema();
        return (input) => schema.safeParse(input).error.issues.length;
      },
      valibot: () => {
        const v = requirePeer("valibot");
        const schema = valibotSchema(v);
        return (input) => v.safeParse(schema, input).issues.length;
      },
    },
  },
  // zod words its issues only once they are read.
  "check on a bad record, issues unread": {
    inputs: badRecords,
    subjects: {
      ensurekit: () => {
        const [check, schema] = [ours("check"), ourSchema()];
        return (input) => check(input, schema).ok;
      },
      zod: () => {
        const schema = zodSchema();
        return (input) => schema.safeParse(input).success;
      },
    },
  },
};

export { record };
