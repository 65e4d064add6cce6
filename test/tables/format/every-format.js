import {
  arrayOf,
  compile,
  ensureDate,
  ensureString,
  isString,
  isUuid,
  parseString,
  union,
} from "ensurekit";
import { FORMATS } from "../fixtures.js";
import { calls, caught, counted, mistaken, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  return {
    format: [
      ...calls(prepare(arrayOf(parseString.with({ format: isUuid }))), [
        [["a"], refused("pattern@0", "[0]: a is not a valid uuid")],
      ]),
      [
        () => prepare(arrayOf(ensureString.with({ format: async () => false })))(["a"]),
        mistaken(/synchronous/),
      ],
      [
        () => {
          const format = counted(() => false);
          const field = ensureString.with({ format });
          for (const schema of [field, arrayOf(field), union(arrayOf(field), ensureDate)])
            caught(() => prepare(schema)(["a"]));
          return format.calls;
        },
        3,
      ],
    ],
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
  formats: [
    ...FORMATS.map(([format, good, bad]) => [
      () => [
        ...good.filter((text) => !isString(text, { format })),
        ...[...bad, 5, null, [good[0]]].filter(format),
      ],
      [],
      good[0],
    ]),
    [
      () =>
        ensureString("a", { format: Object.defineProperty(() => {}, "name", { value: "isSlug" }) }),
      refused("pattern", "a is not a valid isSlug"),
    ],
    [() => ensureString(null, { format: "email", default: "" }), mistaken(/^format/)],
    [() => ensureString.with({ format: ensureString }), mistaken(/^format/)],
  ],
});
