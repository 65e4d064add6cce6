import { arrayOf, parseUrl } from "ensurekit";
import { leaks, reads, refused, SECRET } from "../harness.js";

export default () => ({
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
