import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT, run } from "./support/child.js";
import { linkedProject } from "./support/project.js";

/** The exit code and the lines that an example prints, with just this environment. */
function example(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env,
    encoding: "utf8",
  });
  return [status, ...(stdout + stderr).trim().split("\n")];
}

test("settings are read from the environment", () => {
  const env = {
    DATABASE_URL: "postgresql://app:hunter2@/app?host=/run/db",
    PORT: "",
    LOG_LEVEL: "DEBUG",
    ALLOWED_ORIGINS: "https://a.example, https://b.example,",
    REQUEST_TIMEOUT: "1m 30s",
    FEATURES: '{"beta":"on"}',
  };
  const [status, line] = example(["examples/settings.js"], env);
  assert.equal(status, 0);
  assert.deepEqual(JSON.parse(line), {
    port: 8080,
    logLevel: "debug",
    allowedOrigins: ["https://a.example", "https://b.example"],
    requestTimeout: 90_000,
    maxUpload: 10_000_000,
    features: { beta: true },
  });
});

test("bad settings are all reported, with no password", () => {
  assert.deepEqual(
    example(["examples/settings.js"], {
      DATABASE_URL: "mysql://app:hunter2@db/app",
      REQUEST_TIMEOUT: "30",
    }),
    [
      1,
      "databaseUrl: mysql://app:<redacted>@db/app is not a URL: it must start with postgres: or postgresql: (see the protocols option)",
      "requestTimeout: 30 is not a duration: a bare number could be in any unit; write one, as in 30s, or set the unit option",
    ],
  );
});

test("a server reads a query and a multipart form", () => {
  assert.deepEqual(example(["examples/server.js"]), [
    0,
    '200 {"page":3,"size":50,"tag":["sea"]}',
    '400 [{"code":"ambiguous","path":["page"],"message":"an array is not a single value: its key is repeated"}]',
    '200 {"title":"Harbour","public":true,"photoBytes":5}',
  ]);
});

test("a sign-up reports a taken address, and of two racing requests only one succeeds", () => {
  assert.deepEqual(example(["examples/sign-up.js"]), [
    0,
    "password: Must be at least 8 characters; email: Is already taken",
    "Welcome, bo@example.com",
    "email: Is already taken",
  ]);
});

test("a CSV file is imported, and a bad cell is reported with its row and column", () => {
  assert.deepEqual(example(["examples/import-csv.js", "examples/prices.csv"]), [
    1,
    '{"item":"Lamp","unitPrice":1234.5,"inStock":1200,"validFrom":"2024-03-05T00:00:00.000Z"}',
    '{"item":"Chair; oak","unitPrice":49.9,"inStock":0,"validFrom":"2024-04-01T00:00:00.000Z"}',
    "row 4, column unitPrice: 12.5 € is not a number: the separators do not fit the locale",
    "row 4, column validFrom: 31.04.2024 is not a date: the month has no such day",
  ]);
});

test("a CSV file is read as people save it, or the cause is named", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "ensurekit-csv-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "prices.csv");
  const importOf = (content) => {
    writeFileSync(file, content);
    return example(["examples/import-csv.js", file]);
  };
  const text = 'Item;UNIT PRICE;In stock;valid_from\r\nTür;"9,50 €";;5. März 2024\r\n';
  const row = '{"item":"Tür","unitPrice":9.5,"inStock":0,"validFrom":"2024-03-05T00:00:00.000Z"}';
  for (const content of [
    `\ufeff${text}`,
    `sep=,\n${text.replaceAll(";", ",")}`,
    Buffer.from(`\ufeff${text.replaceAll(";", "\t")}`, "utf16le"),
  ]) {
    assert.deepEqual(importOf(content), [0, row]);
  }
  assert.deepEqual(importOf(Buffer.from(text.replace("€", "\x80"), "latin1")), [
    0,
    row,
    "The file is not UTF-8, so it is read as Windows-1252.",
  ]);
  for (const [result, cause] of [
    [importOf(""), /no rows/],
    [importOf(text.replace("In stock", "Stock")), /column inStock/],
    [importOf(`Prices\r\n${text}`), /no column item, unitPrice, inStock, validFrom$/],
    [importOf(text.split("\r\n")[1]), /no column item, unitPrice, inStock, validFrom$/],
    [importOf(text.replace("In stock", "Item")), /two columns Item/],
    [importOf(text.replace("Tür", "Tür;oak")), /Record Length.*line 2/],
    [importOf(text.replace('€"', "€")), /Quote Not Closed/],
    [importOf(Buffer.concat([Buffer.from(text), Buffer.of(0xff)])), /not UTF-8/],
    [importOf("PK\x03\x04\0"), /not text/],
    [example(["examples/import-csv.js", join(folder, "none.csv")]), /no such file/],
    [example(["examples/import-csv.js"]), /usage/],
  ]) {
    assert.deepEqual([result[0], result.length], [1, 2], result[1]);
    assert.match(result[1], cause);
  }
});

test("a library in strict TypeScript checks its arguments with no cast", async (context) => {
  const cwd = linkedProject(context);
  const source = readFileSync(join(ROOT, "examples/retry-map.ts"), "utf8");
  assert.doesNotMatch(source.replace(/\/\*[^]*?\*\/|\/\/.*/g, ""), /\b(as|any)\b|\w!/);
  writeFileSync(join(cwd, "index.mts"), source);
  const flags = ["--strict", "--exactOptionalPropertyTypes", "--module", "nodenext"];
  run(join(ROOT, "node_modules/.bin/tsc"), [...flags, "index.mts"], { cwd });
  const { retryMap } = await import(pathToFileURL(join(cwd, "index.mjs")));

  class Logger {
    #lines = [];
    warn(line) {
      this.#lines.push(line);
    }
    get lines() {
      return this.#lines;
    }
  }
  const logger = new Logger();
  const retried = [];
  const onRetry = (error, attempt) => retried.push([error.message, attempt]);
  let failures = 1;
  const double = (number) => (failures-- > 0 ? Promise.reject(new Error("busy")) : 2 * number);
  assert.deepEqual(
    await retryMap(new Set([1, 2, 3]), double, {
      concurrency: 2,
      retries: 1,
      backoff: "exponential",
      onRetry,
      logger,
    }),
    [2, 4, 6],
  );
  assert.deepEqual(logger.lines, ["trying again after Error: busy"]);
  assert.deepEqual(retried, [["busy", 1]]);
  for (const [args, message] of [
    [
      [[], double, { backoff: "linear" }],
      'Expected one of "constant", "exponential" for backoff, received linear',
    ],
    [[[], double, { onRetry: [] }], "Expected a function for onRetry, received an array"],
    [
      [[], double, { signal: new AbortController() }],
      "Expected an instance of AbortSignal for signal, received an instance of AbortController",
    ],
    [[5, double], "Expected an iterable or an async iterable for input, received 5"],
    [[[], double, { concurrency: 0 }], "Expected concurrency to be greater than 0, received 0"],
    [
      [[], double, { retries: "1" }],
      "Expected a natural number for retries, received 1: it is a string",
    ],
    [[[], double, { logger: {} }], "logger.warn: undefined is not a function"],
    [[[1], double, { signal: AbortSignal.abort(new Error("stop")) }], "stop"],
  ]) {
    await assert.rejects(retryMap(...args), { message });
  }
});
