import { compile, ensureNumber, ensureString, lazy, optional, shape } from "ensurekit";
import { counted, plainAndCompiled } from "../harness.js";

const TREE = { left: { right: { left: {} } }, right: { left: { left: {} } } };

function rowsFor(prepare) {
  return {
    "lazy(make) makes its schema once for a whole recursion": [
      [
        () => {
          const make = counted(() =>
            shape({ left: optional(lazy(make)), right: optional(lazy(make)) }),
          );
          return [prepare(lazy(make))(TREE), make.calls];
        },
        [TREE, 1],
      ],
      [
        () => {
          const odd = counted(() =>
            prepare(shape({ left: optional(lazy(even)), right: optional(lazy(even)) })),
          );
          const even = counted(() =>
            shape({ left: optional(lazy(odd)), right: optional(lazy(odd)) }),
          );
          return [lazy(odd)(TREE), odd.calls, even.calls];
        },
        [TREE, 1, 1],
      ],
      [
        () => {
          let current;
          const getCurrent = () => current;
          return [ensureString, ensureNumber].map((schema) => {
            current = schema;
            return prepare(lazy(getCurrent))("1");
          });
        },
        ["1", 1],
      ],
    ],
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
});
