/*
 * Makes each CommonJS entry callable: `require("ensurekit/string/is")` is the function itself, and
 * has the function as `default` and under its name. It fails on any entry that it cannot rewrite.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { entries } from "./entries.js";
import { FOR_TYPE } from "./type-paths.js";

/** Matches one doc comment, of any number of lines. */
const DOC_COMMENT = /\/\*\*(?:(?!\*\/)[^])*\*\/\n/;
const FIRST_TYPE = new RegExp(`^(?:${DOC_COMMENT.source})?export (?:type|interface) `, "m");

function replaceOnce(file, text, from, to) {
  if (text.split(from).length !== 2) throw new Error(`${file}: expected one "${from.trim()}"`);
  return text.replace(from, () => to);
}

function rewrite(file, change) {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

function makeCallable(file, text, name) {
  const exported = [...text.matchAll(/^exports\.(\w+) = /gm)].map(([, key]) => key);
  if (!exported.includes("default") || exported.some((key) => key !== name && key !== "default")) {
    throw new Error(`${file}: an entry exports ${name} and its default, and nothing else`);
  }
  // A boolean can have no names.
  if (name === "isToStringTagSupported") return `${text}module.exports = exports.${name};\n`;
  const aliases = `{ ${name}: { value: entry }, default: { value: entry } }`;
  // A table is frozen, so the names go on a copy.
  return text.includes(`exports.${name} = Object.freeze(`)
    ? `${text}const entry = { ...exports.${name} };\nmodule.exports = Object.freeze(Object.defineProperties(entry, ${aliases}));\n`
    : `${text}const entry = exports.${name};\nmodule.exports = Object.defineProperties(entry, ${aliases});\n`;
}

function declareCallable(file, text, name) {
  const kind = text.includes(`export declare const ${name}:`) ? "const" : "function";
  const local = text.replaceAll(`export declare ${kind} ${name}`, `declare ${kind} ${name}`);
  const whole = replaceOnce(file, local, `export default ${name};\n`, "");
  // Beside `export =`, types can be exported only from a namespace. They follow the function.
  const firstType = whole.search(FIRST_TYPE);
  const [result, types] =
    firstType < 0 ? [whole, ""] : [whole.slice(0, firstType), whole.slice(firstType)];
  if (/^export /m.test(result) || (types && kind === "function"))
    throw new Error(`${file}: an export was not rewritten`);
  // A namespace keeps a generic function generic, but merges with no constant.
  if (kind === "function") {
    return `${result}declare namespace ${name} {
    export { ${name}, ${name} as default };
}
export = ${name};
`;
  }
  const comment = DOC_COMMENT.exec(result)?.[0] ?? "";
  return `${result}${comment}declare const entry: typeof ${name} & {
${comment}readonly ${name}: typeof ${name};
${comment}readonly default: typeof ${name};
};
${types && `declare namespace entry {\n${types}}\n`}export = entry;
`;
}

for (const { path, name } of [...entries(), ...FOR_TYPE]) {
  const base = `dist/commonjs/${path}`;
  rewrite(`${base}.js`, (text) => makeCallable(`${base}.js`, text, name));
  rewrite(`${base}.d.ts`, (text) => declareCallable(`${base}.d.ts`, text, name));
}
