import { load, requirePeer, useOtherTypes, varied } from "../support.js";

/**
 * Stands for the body of the function. It allocates nothing, so that the checks are what is timed.
 */
const use = (path, min, max) => path.length + min + (max ?? -1);

function fromPackage(name) {
  useOtherTypes(name);
  const paths = ["string/ensure", "natural-number/ensure", "integer/coerce"];
  const [ensureString, ensureNaturalNumber, coerceInteger] = paths.map((path) => load(name, path));
  return ({ path, options }) =>
    use(
      ensureString(path, { errorMessage: "%v is not a path" }),
      ensureNaturalNumber(options.min, { default: 0 }),
      coerceInteger(options.max),
    );
}

const toInteger = (value) => (value == null || !Number.isFinite(+value) ? null : Math.trunc(value));

export default {
  "the README's argument example": {
    inputs: () =>
      varied([
        (index) => ({ path: `/a/${index}`, options: { min: index, max: index + 0.5 } }),
        (index) => ({ path: `/b/${index}`, options: { min: undefined, max: index } }),
        (index) => ({ path: `/c/${index}`, options: { min: index % 7, max: undefined } }),
        (index) => ({ path: `/d/${index}`, options: { min: `${index}`, max: 10 } }),
      ]),
    subjects: {
      ensurekit: () => fromPackage("ensurekit"),
      type: () => fromPackage("type"),
      zod: () => {
        const { z } = requirePeer("zod");
        const [path, min] = [z.string("not a path"), z.coerce.number().int().min(0).default(0)];
        const max = z.coerce.number().transform(Math.trunc).nullish();
        return (input) =>
          use(path.parse(input.path), min.parse(input.options.min), max.parse(input.options.max));
      },
      valibot: () => {
        const v = requirePeer("valibot");
        const path = v.string("not a path");
        const min = v.optional(
          v.pipe(v.unknown(), v.transform(Number), v.integer(), v.minValue(0)),
          0,
        );
        const max = v.nullish(
          v.pipe(v.unknown(), v.transform(Number), v.finite(), v.transform(Math.trunc)),
          null,
        );
        return (input) =>
          use(
            v.parse(path, input.path),
            v.parse(min, input.options.min),
            v.parse(max, input.options.max),
          );
      },
      "hand-written":
        () =>
        ({ path, options }) => {
          if (typeof path !== "string") throw new TypeError("not a path");
          const min = options.min == null ? 0 : toInteger(options.min);
          if (min === null || min < 0) throw new TypeError("not a natural number");
          return use(path, min, toInteger(options.max));
        },
    },
  },
};
