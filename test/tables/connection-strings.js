/* Addresses that only a database driver reads, and the secrets in an address that is rejected. */
import { ensureUrl, parseUrl } from "ensurekit";
import { calls, caught, leaks, refused, SECRET } from "./harness.js";

const protocols = ["sqlserver:", "mssql:", "imap:", "postgres:", "https:"];

const WITH_SETTINGS = [
  "sqlserver://db:1433;database=app;user=sa;password=pw",
  "sqlserver://db:1433;database=app;user=sa;password=Pa@ss1",
  "sqlserver://db;user=sa;password=Pa@ss1",
  "sqlserver://db;user=sa;password={Pa;s/s?#}",
  "sqlserver://db;initial catalog=app",
  "sqlserver://db\\SQLEXPRESS:1433;database=app",
  "sqlserver://[::1]:1433;database=app",
  "sqlserver://;serverName=db",
  "mssql://sa:pw@db;database=app",
  "mssql://sa:pw@db:1433;database=app",
];

const shownOf = (text) => caught(() => ensureUrl(text)).message.replace(/ is not a URL.*/, "");

export const connectionStringTables = () => ({
  "settings after the host": [
    ...calls(parseUrl.with({ protocols }), [
      ...WITH_SETTINGS.flatMap((text) => [
        [text, { keepText: true }, text],
        [text, refused("type", /it has settings after its host/)],
      ]),
      ...[
        "mysql://db;a=1",
        "sqlserver://db:99999;a=1",
        "sqlserver://${HOST};a=1",
        "https://a.example;a=1",
      ].map((text) => [text, { keepText: true }, refused("type")]),
    ]),
    ...calls(
      (text) => parseUrl(text, { protocols }).hostname,
      [
        ["postgres://app:pa;ss=1@db/app", "db"],
        ["postgres://db/app;a=1", "db"],
        ["imap://ada;AUTH=*@mail/INBOX", "mail"],
      ],
    ),
  ],
  "the secrets in a rejected address": [
    ...[
      `sqlserver://db;user=sa;password={Pa;${SECRET}}`,
      `sqlserver://db:1433;password=Pa@${SECRET}`,
      `Server=db;Password = Pa&${SECRET};`,
      `libsql://db.example?authToken=${SECRET}`,
      `s3://bucket?secret_access_key=${SECRET}`,
      `s3://bucket?X-Api-Key=${SECRET}`,
      `postgres://app:${SECRET}key=1@db`,
      `nats://${SECRET}@broker.example`,
      `nats://${SECRET}:@broker.example`,
      `nats://${SECRET}@a:4222,nats://app:pw@b`,
      `nats://a,nats://${SECRET}@b`,
      `nats://${SECRET.repeat(20)}@broker.example`,
    ].flatMap((text) =>
      [parseUrl, ensureUrl].map((read) => [() => leaks(() => read(text)), false, text]),
    ),
    ...calls(shownOf, [
      [
        "postgres://app:pw@db/a?ssl=1&password=pw&b=2",
        "postgres://app:<redacted>@db/a?ssl=1&password=<redacted>",
      ],
      ["nats://token@broker:4222", "nats://<redacted>@broker:4222"],
      ["ftp://a.example/@ada?b=1", "ftp://a.example/@ada?b=1"],
      ["mailto:ada@example.com", "mailto:ada@example.com"],
    ]),
  ],
});
