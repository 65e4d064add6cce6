import { check, compile } from "ensurekit";
import { user } from "../fixtures.js";
import { plainAndCompiled } from "../harness.js";

function rowsFor(prepare) {
  return {
    "check and ~standard": [
      [() => check({ name: 1 }, prepare(user)), { ok: true, value: { name: "1", tags: [] } }],
      [
        () => check({ name: 1 }, prepare(user), { strict: true }),
        { ok: false, issues: [{ code: "type", path: ["name"], message: "1 is not a string" }] },
      ],
      [
        () =>
          check({}, prepare(user), {
            Error: function () {
              throw new Error("built");
            },
          }).ok,
        false,
      ],
      [() => prepare(user)["~standard"].validate({ name: 1 }), { value: { name: "1", tags: [] } }],
      [
        () =>
          prepare(user).with({ strict: true })["~standard"].validate({ name: 1 }).issues[0].path,
        ["name"],
      ],
      [() => Object.keys(prepare(user).with({ name: "a" }).fields), ["name", "tags"]],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
