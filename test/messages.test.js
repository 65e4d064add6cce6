/*
 * Our messages, as their reader sees them. They are kept in messages.txt, so that a change of wording
 * shows in a diff. To write that file anew, run this one with UPDATE=1, and read what has changed.
 */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import * as kit from "ensurekit";
import { hostileValues } from "./support/hostile.js";
import { CASES } from "./support/message-cases.js";
import { thrown } from "./support/outcome.js";

const FILE = new URL("messages.txt", import.meta.url);

/** Runs a case, which is the source of an expression over the package's exports. */
function messageOf(code) {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the source is also the case's label
    new Function(...Object.keys(kit), code)(...Object.values(kit));
  } catch (error) {
    assert.ok(error.issues, `${code}: ${error.message}`);
    return error.message;
  }
}

test("the messages are those of messages.txt", () => {
  const sections = Object.entries(CASES).map(([title, cases]) => {
    const messages = cases.map((code) => [code, messageOf(code)]).filter(([, message]) => message);
    const lines = messages.map(
      ([code, message]) => `${code}\n  ${message.replaceAll("\n", "\n  ")}`,
    );
    return `# ${title}\n\n${lines.join("\n")}\n`;
  });
  if (process.env.UPDATE) writeFileSync(FILE, sections.join("\n"));
  assert.equal(sections.join("\n"), readFileSync(FILE, "utf8"));
});

test("a message is made for any hostile value, and is short", () => {
  const nameless = Object.create({
    get constructor() {
      throw new Error("boom");
    },
  });
  const longName = new { ["A".repeat(1e6)]: class {} }["A".repeat(1e6)]();
  const list = kit.ensureArrayLike.with({ maxLength: 0 });
  for (const value of [...hostileValues(), nameless, longName, new Uint8Array(1e8)]) {
    for (const action of [
      () => kit.assert(value, kit.isSymbol),
      () => kit.shape({ a: kit.ensureSymbol })({ a: value }),
      () => kit.shape({ a: list })({ a: value }),
      () => kit.parseBoolean(value),
    ]) {
      const { issues, message } = thrown(action);
      assert.ok(issues && message.length < 200, message);
    }
  }
});
