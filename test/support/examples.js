/* Finds and runs the examples in the docs. */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { parse } from "acorn";
import { ENTRIES } from "./paths.js";

const require = createRequire(import.meta.url);

/** An example may use any function of the package without importing it. */
const SCOPE = Object.fromEntries(
  ENTRIES.map(({ path, name }) => [name, require(`ensurekit/${path}`)]),
);

function expectation(expression, result) {
  const message = /^throws (".*")$/.exec(result)?.[1];
  return message
    ? `$assert.throws(() => (${expression}), { message: ${message} });`
    : `$assert.deepEqual((${expression}), (${result}));`;
}

/**
 * Runs code in which `expression; // result` and `expression; // throws "message"` are assertions.
 */
export function runExample(code) {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const statements = body.map((node) => {
    const text = code.slice(node.start, node.end);
    if (node.type === "ImportDeclaration")
      return text.replace(/^import ([^]*) from (".*");$/, "const $1 = require($2);");
    const result = /^ *\/\/ (.*)/.exec(code.slice(node.end))?.[1];
    return node.type === "ExpressionStatement" && result
      ? expectation(text.replace(/;$/, ""), result)
      : text;
  });
  const scope = { ...SCOPE, require, $assert: assert };
  compileFunction(
    `"use strict"; { ${statements.join("\n")} }`,
    Object.keys(scope),
  )(...Object.values(scope));
}

export function codeBlocks(markdown, language) {
  return [...markdown.matchAll(/^```(\w+)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

const spansOf = (cell) =>
  [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));

/**
 * An example for each row of each table that has a column "gives". The column before it holds
 * calls, or the arguments of the function that its heading names. A result in italics is the code
 * of the issue that refuses them.
 */
export function tableExamples(markdown) {
  return [...markdown.matchAll(/(?:^\|.*\n)+/gm)].flatMap(([table]) => {
    const [heading, , ...rows] = table
      .trim()
      .split("\n")
      .map((line) => line.split(/(?<!\\)\|/).map((cell) => cell.trim()));
    const column = heading.indexOf("gives");
    if (column < 0) return [];
    const [callee] = spansOf(heading[column - 1]);
    return rows.flatMap((cells) => {
      const code = /^_([\w-]+)_/.exec(cells[column])?.[1];
      const [result] = spansOf(cells[column]);
      const calls = spansOf(cells[column - 1]).map((span) =>
        callee ? `${callee}(${span})` : span,
      );
      assert.ok(calls.length && (code || result), cells.join("|"));
      return calls.map((call) =>
        code
          ? `$assert.throws(() => (${call}), (error) => error.issues[0].code === "${code}");`
          : `(${call}); // ${result}`,
      );
    });
  });
}
