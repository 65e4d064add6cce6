import { createRequire } from "node:module";

/** Loads the built package by its public paths, as CommonJS. */
export const requireOurs = createRequire(new URL("../package.json", import.meta.url));
export const requirePeer = createRequire(import.meta.url);

/** The deep import of a path, from `"ensurekit"` or from `"type"`. */
export function load(name, path) {
  return (name === "type" ? requirePeer : requireOurs)(`${name}/${path}`);
}

export const BATCH = 1000;

/** A batch of inputs in a fixed but irregular order, so that no branch is always taken. */
export function varied(makers, count = BATCH) {
  return Array.from({ length: count }, (_, index) => {
    const scrambled = Math.imul(index + 1, 0x9e3779b1) >>> 12;
    return makers[scrambled % makers.length](index);
  });
}

const TYPES = [
  "string",
  "number",
  "integer",
  "natural-number",
  "array",
  "plain-object",
  "date",
  "iterable",
  "function",
  "map",
  "promise",
  "reg-exp",
];
const VALUES = [
  "a",
  "12",
  1.5,
  3,
  null,
  undefined,
  [1],
  { a: 1 },
  new Date(),
  new Map(),
  /a/,
  () => {},
  Promise.resolve(),
  true,
];

/**
 * Uses many types and options first, as a real program would, so that shared code sees them all.
 */
export function useOtherTypes(name) {
  const options = [
    undefined,
    { isOptional: true },
    { default: 1 },
    { name: "a", errorCode: "E" },
    { min: 1 },
    { errorMessage: "%v" },
    { denyEmpty: true, name: "b" },
  ];
  for (let round = 0; round < 3; round++) {
    for (const ensure of TYPES.map((type) => load(name, `${type}/ensure`))) {
      for (const value of VALUES) {
        for (const each of options) {
          try {
            ensure(value, each);
          } catch {
            // Refusals are part of the mix.
          }
        }
      }
    }
  }
}
