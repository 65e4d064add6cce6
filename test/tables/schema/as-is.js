import * as kit from "ensurekit";
import {
  asIs,
  compile,
  ensureInteger,
  ensureNumber,
  ensureString,
  isEmail,
  pipe,
  shape,
  toJsonSchema,
} from "ensurekit";
import { calls, leaks, plainAndCompiled, refused, SECRET } from "../harness.js";

function rowsFor(prepare) {
  const logger = asIs(shape({ log: kit.ensureFunction, level: ensureNumber.with({ default: 1 }) }));
  const shortEmail = kit.pipe(
    ensureString.with({ format: isEmail }),
    ensureString.with({ maxLength: 5 }),
  );
  const [sized, cache] = [shape({ size: ensureInteger }), new Map([["a", 1]])];
  const good = Object.create({ log() {}, level: 0, other: 1 });
  return {
    asIs: [
      [() => prepare(logger)(good) === good, true],
      [() => prepare(shape({ logger }))({ logger: good }).logger === good, true],
      [() => prepare(kit.union(ensureString, logger))(good) === good, true],
      [() => [good, {}].map(prepare(logger).is), [true, false]],
      ...calls(prepare(shape({ logger, n: ensureNumber })), [
        [{ logger: { level: "1" }, n: "1" }, refused("missing@logger.log type@logger.level")],
        [{ logger: { log() {} }, n: "x" }, refused("missing@logger.level type@n")],
      ]),
      [() => prepare(logger)(undefined, { isOptional: true }), null],
      [
        () => prepare(asIs(shape({ a: ensureString.with({ isOptional: true }) })))({ a: null }),
        { a: null },
      ],
      ...calls(prepare(asIs(shortEmail)), [
        ["a@b", "a@b"],
        ["nope", refused("pattern")],
        ["abc@def", refused("length")],
      ]),
      [() => [asIs(shortEmail), shortEmail].map((each) => prepare(each).is("nope")), [false, true]],
      [
        () =>
          toJsonSchema(prepare(asIs(shortEmail))).allOf.map(
            ({ format, maxLength }) => format ?? maxLength,
          ),
        ["email", 5],
      ],
      ...calls(
        (schema, value) =>
          prepare(asIs(schema))(value) === value && prepare(asIs(schema)).is(value),
        [
          [kit.refine(sized, (map) => map.has("a")), cache, true],
          [shape({ cache: kit.refine(sized, (map) => map === cache) }), { cache }, true],
          [
            kit.refine(shape({ cache: sized }), (fields) => fields.cache === cache, {
              needs: ["cache"],
            }),
            { cache },
            true,
          ],
          [kit.refine(sized, (map) => map.has("b")), cache, refused("custom")],
        ],
      ),
      [
        () =>
          prepare(shape({ a: kit.optional(logger), b: asIs(kit.optional(logger)) }))({ a: null }),
        {},
      ],
      [
        () =>
          prepare(asIs(kit.union(ensureString, shape({ a: ensureString, b: ensureString }))))({}),
        refused("missing@a missing@b"),
      ],
      [() => prepare(asIs(kit.transform(ensureString, Number)))("1"), refused("type", /transform/)],
      [
        () =>
          leaks(() =>
            prepare(asIs(shape({ pin: ensureNumber.with({ redact: true }) })))({ pin: SECRET }),
          ),
        false,
      ],
      [
        () => {
          const items = new Set([1, 2]).values();
          return [...prepare(asIs(kit.ensureIterable.with({ minLength: 1 })))(items)];
        },
        [1, 2],
      ],
    ],
    "asIs checks each stage of a pipe of three": calls(
      prepare(
        asIs(
          pipe(
            ensureInteger.with({ min: 1 }),
            ensureInteger.with({ multipleOf: 2 }),
            ensureInteger.with({ max: 9 }),
          ),
        ),
      ),
      [
        [4, 4],
        [0, refused("range", /greater/)],
        [3, refused("range", /multiple/)],
        [10, refused("range", /less/)],
      ],
    ),
  };
}

export default () => plainAndCompiled(compile, rowsFor);
