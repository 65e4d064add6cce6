import { load, requireOurs, useOtherTypes, varied } from "../support.js";

/** `write` gets a loader of `ensure` functions by their type, and gives the function to time. */
function besideType(inputs, write) {
  const subject = (name) => () => {
    useOtherTypes(name);
    return write((type) => load(name, `${type}/ensure`));
  };
  return {
    inputs: () => varied(inputs),
    subjects: { ensurekit: subject("ensurekit"), type: subject("type") },
  };
}

const callback = () => {};

// Each body allocates nothing, so that the checks are what is timed.
export default {
  "arguments, with optional ones and a date": besideType(
    [
      (index) => ({ path: `/a/${index}`, options: { min: index, max: `${index + 5}` } }),
      (index) => ({ path: `/b/${index}`, options: { since: new Date(index) } }),
      (index) => ({
        path: `/c/${index}`,
        options: { min: `${index}`, max: index, since: new Date(index) },
      }),
    ],
    (get) => {
      const [ensureString, ensureNaturalNumber, ensureDate] = [
        "string",
        "natural-number",
        "date",
      ].map(get);
      return ({ path, options }) =>
        ensureString(path, { errorMessage: "%v is not a path" }).length +
        ensureNaturalNumber(options.min, { default: 0 }) +
        (ensureNaturalNumber(options.max, { isOptional: true }) ?? 0) +
        (ensureDate(options.since, { isOptional: true }) ? 1 : 0);
    },
  ),
  "arguments by assert, with names and a bound": {
    inputs: () =>
      varied([
        (index) => ({ size: index, onDone: callback }),
        (index) => ({ size: 2 * index, onDone: Math.abs }),
      ]),
    subjects: {
      ensurekit: () => {
        const { assert, isFunction, isNaturalNumber } = requireOurs("ensurekit");
        useOtherTypes("ensurekit");
        return ({ size, onDone }) => {
          assert(size, isNaturalNumber, { name: "size", min: 0 });
          assert(onDone, isFunction, { name: "onDone" });
          return size;
        };
      },
      type: () => {
        const [ensureNaturalNumber, ensureFunction] = ["natural-number", "function"].map((type) =>
          load("type", `${type}/ensure`),
        );
        useOtherTypes("type");
        return ({ size, onDone }) => {
          ensureNaturalNumber(size, { name: "size", min: 0 });
          ensureFunction(onDone, { name: "onDone" });
          return size;
        };
      },
    },
  },
  "arguments of object types, with name, errorCode and isOptional": besideType(
    [
      (index) => ({ settings: { index }, items: [index], onDone: callback }),
      (index) => ({ settings: {}, items: [], filter: /a/, size: index }),
      (index) => ({ settings: { a: 1 }, items: [index, 1], onDone: callback, filter: /b/ }),
    ],
    (get) => {
      const [ensurePlainObject, ensureArray, ensureFunction, ensureRegExp] = [
        "plain-object",
        "array",
        "function",
        "reg-exp",
      ].map(get);
      return ({ settings, items, onDone, filter }) =>
        (ensurePlainObject(settings, { name: "settings", errorCode: "E_SETTINGS" }) ? 1 : 0) +
        ensureArray(items, { name: "items" }).length +
        (ensureFunction(onDone, { name: "onDone", isOptional: true }) ? 2 : 0) +
        (ensureRegExp(filter, { isOptional: true, errorCode: "E_FILTER" }) ? 4 : 0);
    },
  ),
};
