import {
  arrayOf,
  ensureUrl,
  parseArray,
  parseNumber,
  parseUrl,
  refine,
  shape,
  tuple,
  union,
} from "ensurekit";
import { calls, caught, leaks, reads, refused, SECRET } from "../harness.js";

const driverProtocols = ["sqlserver:", "mssql:", "imap:", "postgres:", "https:"];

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

const protocols = ["postgres:", "postgresql:", "mongodb:", "redis:", "file:", "https:"];

const AS_TEXT = { protocols, keepText: true };

const SPLIT_PASSWORDS = [
  `postgres://app:p@${SECRET}#1@db:5432/app`,
  `postgres://app:p@${SECRET}/1@db/app`,
  `postgres://app:p@${SECRET}?s=1@db:5432`,
  `postgres://app:/${SECRET}==@db/app`,
  `postgres://app:123?${SECRET}=b@db/app`,
  `redis://:12/${SECRET}@cache`,
  `mongodb://app:1/${SECRET}/c@db/app`,
  `https://app:p@${SECRET}/1@host.example/a`,
];

const FOR_DRIVERS = [
  "mongodb://h1:27017,h2:27017/app",
  "mongodb://u:p@h1:1,h2:2/app?replicaSet=a",
  "postgresql://u:p@/app?host=/run/db",
  "postgres://:5432/app?host=/run/db",
  "file:./dev.db",
  "file:../dev.db",
  "file:dev.db?cache=shared",
];

export default () => ({
  "settings after the host": [
    ...calls(parseUrl.with({ protocols: driverProtocols }), [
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
      (text) => parseUrl(text, { protocols: driverProtocols }).hostname,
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
  parseUrl: [
    ...reads(parseUrl, new URL("https://example.com/"), [
      " https://example.com\n",
      "HTTPS://EXAMPLE.COM",
      new URL("https://example.com"),
    ]),
    ...reads(parseUrl, refused("type", /protocols/), [
      "localhost:3000",
      "javascript:alert(1)",
      "ftp://example.com",
      new URL("file:///a"),
    ]),
    ...reads(parseUrl, refused("type"), [
      "/a",
      "example.com",
      "//example.com",
      "https://",
      "https:example.com",
      "https:/example.com",
      "https://a.example\nb.example",
      5,
    ]),
    ...reads(parseUrl, new URL("redis://cache:6379"), ["redis://cache:6379"], {
      protocols: ["Redis"],
    }),
    ...reads(parseUrl, refused("type"), ["http://example.com"], { protocols: ["https:"] }),
  ],
  "parseUrl refuses what URL would turn into another address": [
    ...Object.entries({
      "more than one URL": [
        "https://a.example,https://b.example",
        "https://a.example/a;https://b.example",
        "https://a.example/?a https://b.example",
        "https://https://a.example",
      ],
      "followed by //": ["redis:6379", "redis:cache:6379", "postgres:app:pw@db/app"],
      placeholder: [
        "https://${HOST}/a",
        "https://a.example/${PATH}",
        "https://$HOST",
        "redis://{{host}}:6379",
      ],
      IPv4: ["http://192.168.001.010", "http://127.1", "http://0x7f.0.0.1", "http://2130706433"],
      backslash: ["https://a.example\\@b.example"],
      "no host name has": ["https://a.example,b.example", "https://%61.example"],
      "percent-encoded": ["postgres://app:123#a@db/app", "postgres://app:a/b@db/app"],
      "several hosts": ["postgres://a.example:5432,b.example:5432/db"],
      "host or its port": ["https://a.example:99999"],
    }).flatMap(([cause, texts]) =>
      reads(parseUrl, refused("type", new RegExp(cause)), texts, {
        protocols: ["http", "https", "redis", "postgres"],
      }),
    ),
    ...[
      "mailto:a@example.com",
      "tel:112",
      "file:///a/b",
      "postgres:///db?host=/var/run",
      "postgres://app:a%23b@db:5432/app",
      "http://127.0.0.1:80/@a?b=c@d",
      "http://[::1]:8080",
      "https://a.example/?next=https://b.example,https://c.example",
      "https://a.example/2020/https://b.example",
      "https://bücher.example",
    ].map((text) => [
      () => parseUrl(` ${text} `, { keepText: true, protocols: [text.split(":")[0]] }),
      text,
      text,
    ]),
    [() => parseUrl(new URL("https://a.example"), { keepText: true }), "https://a.example/"],
    [
      () =>
        ["https://a.example", new URL("https://a.example"), "a"].map((url) =>
          tuple([parseUrl.with({ keepText: true })]).is([url]),
        ),
      [true, false, false],
    ],
  ],
  "a URL's password never shows": [
    `postgres://app:${SECRET}@db/app`,
    `postgres://app:${SECRET}#@:x@db/app`,
    `postgres://app:${SECRET}${"a".repeat(100)}@db/app`,
    `postgres://app:${SECRET}`,
    `postgres://app:a,${SECRET}@db`,
    `app:${SECRET}@db/app`,
    `postgres://db/app?password=${SECRET}`,
  ].flatMap((text) =>
    [
      () => parseUrl(text),
      () => parseUrl(text, { errorMessage: "%v" }),
      () => shape({ DB: parseUrl })({ DB: text }),
      () => parseArray(`https://a.example,${text}`, { ensureItem: parseUrl }),
      () => arrayOf(parseUrl)(text),
      () => union(parseNumber, parseUrl)(text),
      () => refine(parseUrl.with({ protocols: ["postgres:", "app:"] }), () => false)(text),
    ].map((action) => [() => leaks(action), false, `${text} in ${action}`]),
  ),
  "a password that splits a URL is refused, and does not show": [
    ...reads(parseUrl, refused("type", /percent-encoded/), SPLIT_PASSWORDS, { protocols }),
    ...reads(parseUrl, refused("type", /percent-encoded/), SPLIT_PASSWORDS, AS_TEXT),
    ...SPLIT_PASSWORDS.map((text) => [() => leaks(() => parseUrl(text, { protocols })), false]),
    ...[
      "https://social.example/@ada?to=a@b.example",
      "https://u:t@git.example/repo@v1",
      "postgres://u:p@db/app?user=ada@server",
    ].map((text) => [() => parseUrl(text, { protocols }).href, text]),
    [() => parseUrl("mailto:ada@example.com"), refused("type", /^mailto:ada@example\.com is/)],
    [() => leaks(() => ensureUrl(`https://app:${SECRET}@`)), false],
  ],
  "keepText gives back what only a driver takes": [
    ...FOR_DRIVERS.map((text) => [() => parseUrl(text, AS_TEXT), text]),
    ...reads(parseUrl, refused("type"), FOR_DRIVERS, { protocols }),
    ...reads(parseUrl, refused("type"), FOR_DRIVERS, { keepText: true }),
    ...reads(
      parseUrl,
      refused("type"),
      ["https://h1:1,h2:2/", "mongodb://h1:1,,h2", "mongodb://h1:1,h2:x/app", "postgres://u:p@"],
      AS_TEXT,
    ),
    [() => parseUrl("file:///data/dev.db", { protocols }).pathname, "/data/dev.db"],
  ],
  "parseUrl rejects two dots in a row in a web address's host": [
    ...reads(parseUrl, refused("type", /two dots/), [
      "https://api..example.com",
      "http://example.com../a",
      "https://api\u3002\u3002example.com",
    ]),
    [() => parseUrl("https://example.com./a..b").href, "https://example.com./a..b"],
    [() => parseUrl("https://.example.com").hostname, ".example.com"],
    [() => parseUrl("git://a..b", { protocols: ["git:"] }).hostname, "a..b"],
  ],
  "parseUrl trims invisible marks like spaces": [
    ...reads(
      parseUrl,
      "https://a.example/hook",
      [
        "https://a.example/hook\u200b",
        "\u200e https://a.example/hook \u200f ",
        "\u202ahttps://a.example/hook\u202c",
      ],
      { keepText: true },
    ),
    [() => parseUrl("https://a.example/a\u200bb\u200b").pathname, "/a%E2%80%8Bb"],
    [() => parseUrl("\u200b"), refused("missing")],
    [() => arrayOf(parseUrl.with({ keepText: true })).is(["https://a.example/\u200b"]), false],
  ],
  "a message hides what follows each key that names a secret": [
    "password",
    "passwd",
    "pwd",
    "token",
    "secret",
    "key",
  ].map((key) => [() => leaks(() => parseUrl(`ftp://example.com/?${key}=${SECRET}`)), false, key]),
});
