import {
  arrayOf,
  compile,
  ensureString,
  looseKeys,
  parseInteger,
  parseString,
  shape,
} from "ensurekit";
import { calls, mistaken, plainAndCompiled, refused } from "../harness.js";
import { query } from "../inputs.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const list = shape({
    page: parseInteger.with({ default: 1 }),
    size: parseInteger.with({ isOptional: true }),
    sort: ensureString.with({ default: "name" }),
  });
  const settings = looseKeys(
    shape({ databaseUrl: parseString, port: parseInteger.with({ default: 80 }) }),
  );
  return {
    looseKeys: [
      ...on(settings, [
        ...["databaseUrl", "DATABASE_URL", "Database URL", "database-url", "\ufeffdatabaseurl"].map(
          (key) => [{ [key]: "a" }, { unknownKeys: "deny" }, { databaseUrl: "a", port: 80 }],
        ),
        [
          { DATABASE_URL: "b", databaseUrl: "a", "database url": "c" },
          { databaseUrl: "a", port: 80 },
        ],
        [{ DATABASE_URL: "a", "database url": "b" }, refused("ambiguous@databaseUrl")],
        [{ DATABASE_URL: "a", PORT: "x" }, refused("type@port")],
        [
          { DATABASE_URL: "a", HOME: "b" },
          { unknownKeys: "keep" },
          { databaseUrl: "a", port: 80, HOME: "b" },
        ],
      ]),
      [
        () =>
          [
            { databaseUrl: "a", port: 1 },
            { DATABASE_URL: "a", port: 1 },
          ].map(prepare(settings).is),
        [true, false],
      ],
      [() => prepare(looseKeys(list.with({ partial: true })))({ PAGE: "2" }), { page: 2 }],
      ...on(shape(settings.fields), [
        [
          { DATABASE_URL: "a" },
          refused("missing@databaseUrl", /there is a key "DATABASE_URL", which looseKeys/),
        ],
        [query("database-url=a"), refused("missing@databaseUrl", /"database-url"/)],
        [{ other: "a" }, refused("missing@databaseUrl", "databaseUrl: undefined is not a string")],
      ]),
      [() => looseKeys(arrayOf(ensureString)), mistaken(/shape/)],
      [() => looseKeys(shape({ aB: ensureString, a_b: ensureString })), mistaken(/fields/)],
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
