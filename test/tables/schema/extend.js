import * as kit from "ensurekit";
import {
  compile,
  ensureNumber,
  ensureString,
  extend,
  looseKeys,
  omit,
  optional,
  parseInteger,
  pick,
  refine,
  shape,
} from "ensurekit";
import { calls, caught, leaks, mistaken, plainAndCompiled, refused, SECRET } from "../harness.js";

/** Each way to make a shape with the field `a` of one with `a` and `b`. */
const DERIVATIONS = [
  (base) => extend(omit(base, ["a", "b"]), { a: base.fields.a }),
  (base) => pick(base, ["a"]),
  (base) => omit(base, ["b"]),
];

function rowsFor(prepare) {
  const base = (options, a = ensureNumber) => shape({ a, b: ensureString }, options);
  const adult = refine(
    shape({ age: ensureNumber }, { strict: true }),
    ({ age }) => age > 17,
    "too young",
  );
  return {
    "a shape made from another keeps its rules": DERIVATIONS.flatMap((derive) => {
      const of = (...args) => prepare(derive(base(...args)));
      return [
        [
          () => of({ strict: true, unknownKeys: "deny" })({ a: "1", b: "" }),
          refused("type@a unknown-key@b"),
        ],
        [() => of({ partial: true })({}), {}],
        [() => leaks(() => of({ redact: true })({ a: SECRET })), false],
        [
          () => of({ messages: { missing: "none" }, name: "body" })({}),
          refused("missing@a", "body.a: none"),
        ],
        [() => caught(() => of({ errorCode: 4, Error: RangeError })({})).code, 4],
        [() => of({ locale: "de" }, parseInteger)({ a: "1.000" }), { a: 1000 }],
        [() => prepare(derive(looseKeys(base())))({ A: 1 }), { a: 1 }],
        [() => derive(prepare(base({ strict: true })))({ a: "1" }), refused("type@a")],
        [() => Object.keys(of().fields), ["a"]],
        ...[
          { default: {} },
          { makeDefault: Object },
          { defaultInput: { a: 1 } },
          { isOptional: true },
          { fallback: {} },
        ].map((options) => [() => of(options)(undefined), refused("missing")]),
        [() => of({ defaultInput: {} }, ensureNumber.with({ default: 1 }))(undefined), { a: 1 }],
        [() => "description" in kit.toJsonSchema(of({ description: "a and b" })), false],
      ];
    }),
    "extend keeps a refine, which pick and omit cannot": [
      ...calls(
        prepare(
          extend(
            refine(adult, () => true),
            { name: ensureString },
          ),
        ),
        [
          [
            { age: 18, name: "n" },
            { age: 18, name: "n" },
          ],
          [{ age: 5, name: "n" }, refused("custom", "too young")],
          [{ age: 18, name: 1 }, refused("type@name")],
        ],
      ),
      [() => prepare(extend(base(), { a: ensureString }))({ a: 1, b: 2 }), { a: "1", b: "2" }],
      [() => pick(adult, ["age"]), mistaken(/refine/)],
      [() => omit(adult, []), mistaken(/refine/)],
      [() => pick(base(), ["c"]), mistaken("Key c must be one of the shape's fields")],
      [() => omit(base(), ["toString"]), mistaken(/toString/)],
      [() => pick(base(), "a"), mistaken(/keys/)],
      [() => extend(optional(base()), {}), mistaken(/shape/)],
      [() => extend(base(), base()), mistaken(/fields/)],
      [() => extend(looseKeys(base()), { A: ensureString }), mistaken(/fields/)],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
