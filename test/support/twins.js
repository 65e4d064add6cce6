/* Random schemas in the part of the language that zod and JSON have too. */
import {
  arrayOf,
  ensureArrayLength,
  ensureBoolean,
  ensureFinite,
  ensureSafeInteger,
  ensureString,
  isIpv4,
  lazy,
  nullable,
  oneOf,
  optional,
  recordOf,
  shape,
  tuple,
  union,
} from "ensurekit";
import fc from "fast-check";
import { z } from "zod";

const stray = fc.constantFrom(
  null,
  "",
  " ",
  "a",
  "A1",
  "12",
  0,
  1,
  1.5,
  -3,
  7,
  true,
  [],
  ["a"],
  [1, "a"],
  {},
  { a: 1 },
);
const orStray = (values) => fc.oneof({ weight: 8, arbitrary: values }, stray);
const key = fc.constantFrom("a", "b", "c d", "0");
const text = fc.string({ unit: fc.constantFrom(..."aAb1 -"), maxLength: 4 });

/** Each is `[ours, zod's, values]`. */
const LEAVES = [
  [ensureString, z.string(), text],
  [ensureString.with({ minLength: 1, maxLength: 2 }), z.string().min(1).max(2), text],
  // oxlint-disable-next-line no-useless-escape -- an escape that the `u` flag refuses
  [ensureString.with({ pattern: /^[a-z]\-?\d?$/i }), z.string().regex(/^[a-z]-?\d?$/i), text],
  [ensureString.with({ denyBlank: true, pattern: /a/ }), z.string().regex(/a/), text],
  [ensureString.with({ format: isIpv4 }), z.ipv4(), fc.constantFrom("1.2.3.4", "1.2.3")],
  [
    ensureFinite.with({ min: -1.5, max: 7 }),
    z.number().min(-1.5).max(7),
    fc.constantFrom(-1.5, 0.5, 7, 8),
  ],
  [ensureSafeInteger, z.int(), fc.constantFrom(-1, 2 ** 53)],
  [
    ensureArrayLength.with({ multipleOf: 2 }),
    z.int().min(0).multipleOf(2),
    fc.integer({ min: -2, max: 4 }),
  ],
  [ensureBoolean, z.boolean(), fc.boolean()],
  [oneOf(["a", 1]), z.literal(["a", 1]), fc.constantFrom("a", 1)],
];

function shapeOf([fields, deny], { optionalTakesNull }) {
  const ours = Object.fromEntries(
    fields.map(([name, [field], isOptional]) => [
      name,
      isOptional ? optional(optionalTakesNull ? field : nullable(field)) : field,
    ]),
  );
  const theirs = Object.fromEntries(
    fields.map(([name, [, field], isOptional]) => [name, isOptional ? field.nullish() : field]),
  );
  const entries = fc.tuple(
    ...fields.map(([name, [, , values]]) =>
      fc.option(
        values.map((value) => [name, value]),
        { freq: 8 },
      ),
    ),
    fc.option(fc.tuple(key, stray), { freq: 2 }).map((entry) => (entry?.[1] === 1 ? entry : null)),
  );
  return [
    shape(ours, { unknownKeys: deny ? "deny" : "strip" }),
    deny ? z.strictObject(theirs) : z.object(theirs),
    entries.map((pairs) => Object.fromEntries(pairs.filter(Boolean))),
  ];
}

/**
 * Gives `[ours, zod's, values]`. `leaves` and `wrappers` add to the language, and `options` are bound
 * at random. zod's twin knows nothing of those options, nor of `optionalTakesNull`.
 */
export function twins({
  deny = fc.boolean(),
  optionalTakesNull = false,
  leaves = [],
  wrappers = [],
  options = [],
} = {}) {
  return fc
    .letrec((tie) => {
      const node = tie("node");
      const some = fc.array(node, { minLength: 1, maxLength: 3 });
      const fields = fc.uniqueArray(fc.tuple(key, node, fc.boolean()), {
        maxLength: 3,
        selector: ([name]) => name,
      });
      const wrap = fc.constantFrom(
        ([ours, theirs, values]) => [nullable(ours), theirs.nullable(), values],
        ([ours, theirs, values]) => [lazy(() => ours), z.lazy(() => theirs), values],
        ([ours, theirs, values]) => [
          arrayOf(ours, { maxLength: 2 }),
          z.array(theirs).max(2),
          fc.array(values, { maxLength: 3 }),
        ],
        ([ours, theirs, values]) => [
          recordOf(ours),
          z.record(z.string(), theirs),
          fc.dictionary(key, values, { maxKeys: 2, noNullPrototype: true }),
        ],
        ...wrappers,
      );
      const bare = fc.oneof(
        { maxDepth: 4, depthSize: "medium" },
        fc.constantFrom(
          ...LEAVES,
          ...leaves.map(([ours, values, theirs = z.never()]) => [ours, theirs, values]),
        ),
        {
          weight: 2,
          arbitrary: fc.tuple(fields, deny).map((parts) => shapeOf(parts, { optionalTakesNull })),
        },
        { weight: 3, arbitrary: fc.tuple(wrap, node).map(([each, inner]) => each(inner)) },
        some.map((items) => [
          tuple(items.map(([ours]) => ours)),
          z.tuple(items.map(([, theirs]) => theirs)),
          fc.tuple(...items.map(([, , values]) => values)),
        ]),
        some.map((members) => [
          union(...members.map(([ours]) => ours)),
          z.union(members.map(([, theirs]) => theirs)),
          fc.oneof(...members.map(([, , values]) => values)),
        ]),
        some.map((members) => [
          union(
            ...members.map(([member], tag) =>
              shape({ tag: oneOf([tag]), member }, { unknownKeys: "deny" }),
            ),
          ),
          z.discriminatedUnion(
            "tag",
            members.map(([, member], tag) => z.strictObject({ tag: z.literal(tag), member })),
          ),
          fc.oneof(
            ...members.map(([, , values], tag) =>
              fc.record(
                { tag: orStray(fc.constant(tag)), member: values },
                { noNullPrototype: true },
              ),
            ),
          ),
        ]),
      );
      return {
        node: fc
          .tuple(bare, fc.constantFrom(null, ...options.flatMap((each) => [each, null])))
          .map(([[ours, theirs, values], bound]) => [
            bound ? ours.with(bound) : ours,
            theirs,
            orStray(values),
          ]),
      };
    })
    .node.chain(([ours, theirs, values]) =>
      fc.tuple(
        fc.constant(ours),
        fc.constant(theirs),
        fc.array(values, { minLength: 6, maxLength: 6 }),
      ),
    );
}
