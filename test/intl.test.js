/* Runtimes whose `Intl` is missing or incomplete, and a local time zone that changes. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { runNode } from "./support/child.js";

/** What an expression gives, or the message that it throws, in a process that has run `setup` first. */
function after(setup, expression) {
  return runNode([
    "-e",
    `${setup}; Object.assign(globalThis, require("ensurekit"));
    try { console.log(JSON.stringify(${expression})); } catch (error) { console.log(error.message); }`,
  ]);
}

test("without Intl, each row of the tables gives its usual result, or says that Intl is missing", () => {
  const { rows, needIntl, failures } = JSON.parse(runNode(["test/support/without-intl.js"]));
  assert.deepEqual(failures, []);
  assert.ok(needIntl > 0 && needIntl < rows / 10, `${needIntl} of ${rows} rows need Intl`);
});

test("without Intl, only a locale or the name of a zone is a usage error", () => {
  const MISSING = /needs Intl, which is missing/;
  for (const [expression, expected] of [
    ['parseDate("Tue, 05 Mar 2024 15:04:00 GMT")', /15:04:00.000Z/],
    ['parseDate("5 March 2024 10:00 EST")', /15:00:00.000Z/],
    ['parseDate("5 March 2024 10:00 Coordinated Universal Time")', /10:00:00.000Z/],
    ['parseDate("2024-03-05T10:00Z[UTC]", { timeZone: "UTC" })', /10:00:00.000Z/],
    ['parseDate("5 March 2024 10:00", { timeZone: "local" })', /09:00:00.000Z/],
    ['parseDate("5 March 2024 10:00 GMT", { timeZone: "local" })', /10:00:00.000Z/],
    ['parseDate("5 March 2024 10:00 XYZ")', /is not a date/],
    ['parseDate("5 March 2024 10:00 CET", { timeZone: "local" })', MISSING],
    ['parseDate("5 March 2024 10:00 Central European Time", { timeZone: "local" })', MISSING],
    ['parseDate("2024-03-05T10:00[Europe/Berlin]")', MISSING],
    ['parseDate("2024-03-05", { timeZone: "Europe/Berlin" })', MISSING],
    ['parseNumber("1,5", { locale: "de" })', MISSING],
  ]) {
    const setup = 'delete globalThis.Intl; process.env.TZ = "Europe/Berlin"';
    assert.match(after(setup, expression), expected, expression);
  }
});

test("the names of the local zone follow process.env.TZ", () => {
  const expression = `["Europe/Berlin", "Asia/Tokyo", "Europe/Berlin"].map((zone) => {
    process.env.TZ = zone;
    return ["CET", "Japan Standard Time"].map(
      (name) => check("5 March 2024 10:00 " + name, parseDate, { timeZone: "local" }).ok);
  })`;
  assert.equal(after("", expression), "[[true,false],[false,true],[true,false]]");
});

test("numbers are read under a locale where NumberFormat has no formatToParts, as on Hermes", () => {
  const expression = `[["1.234,5", "de"], ["1,234.5", "en"], ["1,2345×10^3", "sv"]].map(
    ([text, locale]) => parseNumber(text, { locale }))`;
  const setup = "delete Intl.NumberFormat.prototype.formatToParts";
  assert.equal(after(setup, expression), "[1234.5,1234.5,1234.5]");
});
