/* Finds and runs the examples in the docs. */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import ts from "typescript-5.4";
import { ENTRIES } from "./paths.js";

const require = createRequire(import.meta.url);

/** A short example in JavaScript may use any function of the package without importing it. */
const EXPORTS = Object.fromEntries(
  ENTRIES.map(({ path, name }) => [name, require(`ensurekit/${path}`)]),
);

/** A result is a comment on the same line, or one below that starts with `=>` and may be indented further. */
const RESULT = /^(?: *\/\/ (.*)|\n *\/\/ => (.*(?:\n *\/\/ {3}.*)*))/;

/** Replaces each statement of a kind that has a stated result with what `rewrite` makes of it. */
function rewriteStated(code, isKind, rewrite) {
  const statements = [];
  const visit = (node) => {
    if (isKind(node)) statements.push(node);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.ts", `${code}\nexport {};`, ts.ScriptTarget.Latest, true));
  return statements.reduceRight((text, node) => {
    const [, beside, below] = RESULT.exec(code.slice(node.end)) ?? [];
    const result = beside ?? below?.replace(/\n *\/\//g, "");
    if (!result) return text;
    return text.slice(0, node.getStart()) + rewrite(node, result) + text.slice(node.end);
  }, code);
}

function assertion(expression, result) {
  const [, name = "TypeError", message] = /^throws (?:(\w+) )?(".*")$/.exec(result) ?? [];
  if (!message) return `$assert.deepEqual((${expression}), (${result}))`;
  const error = `{ name: "${name}", message: ${message} }`;
  return expression.startsWith("await ")
    ? `await $assert.rejects(async () => (${expression}), ${error})`
    : `$assert.throws(() => (${expression}), ${error})`;
}

/**
 * Runs JavaScript or TypeScript in which `expression; // result` and
 * `expression; // throws "message"` are assertions. Each of them must be reached.
 */
export async function runExample(code, globals = EXPORTS) {
  const unreached = new Set();
  const checked = rewriteStated(code, ts.isExpressionStatement, ({ expression, pos }, result) => {
    unreached.add(pos);
    return `$unreached.delete(${pos}), ${assertion(expression.getText(), result)};`;
  });
  const { outputText } = ts.transpileModule(`${checked}\nexport {};`, {
    compilerOptions: { module: "commonjs", target: "esnext", esModuleInterop: true },
  });
  const scope = { ...globals, require, exports: {}, $assert: assert, $unreached: unreached };
  const body = `"use strict"; return (async () => { ${outputText} })();`;
  await compileFunction(body, Object.keys(scope))(...Object.values(scope));
  assert.equal(unreached.size, 0, "a stated result was not reached");
}

/** Makes `type Name = …; // stated type` a compile error unless the two types are the same. */
export function withTypeChecks(code) {
  const checked = rewriteStated(
    code,
    ts.isTypeAliasDeclaration,
    (node, stated) => `${node.getText()} true satisfies $Same<${node.name.text}, ${stated}>;`,
  );
  return `${checked}
    export type $Same<A, B> =
      (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;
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
