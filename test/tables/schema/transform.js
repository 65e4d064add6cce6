import { compile, ensureString, transform, union } from "ensurekit";
import { digits, upper } from "../fixtures.js";
import { calls, guardRowWith, leaks, plainAndCompiled, refused, SECRET } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = guardRowWith(prepare);
  return {
    transform: [
      ...on(
        transform(ensureString, (text) => {
          throw new RangeError(`no ${text}`);
        }),
        [
          ["a", refused("custom", "no a")],
          ["a", { name: "b" }, refused("custom", "no a")],
          ["a", { redact: true }, refused("custom", "<redacted> is not valid")],
          ["a", { fallback: 0 }, 0],
          ["a", { messages: { custom: "bad %v" } }, refused("custom", "bad a")],
        ],
      ),
      ...on(upper, [
        ["", { default: "d" }, "d"],
        [1, { strict: true }, refused("type")],
      ]),
      ...on(union(upper, ensureString), [["a", "A"]]),
      ...on(union(digits, ensureString), [
        ["1-2", 12],
        ["x", "x"],
      ]),
      guards(upper, [], ["A", "a"]),
      guards(digits, [12], ["12"]),
      [
        () => leaks(() => prepare(transform(ensureString.with({ redact: true }), BigInt))(SECRET)),
        false,
      ],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
