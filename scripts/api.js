/* Writes docs/api.md from the doc comments of the built package. */
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript-5.4";
import { format } from "prettier";
import { entries } from "./entries.js";
import { FOR_TYPE } from "./type-paths.js";

const INTRODUCTION = `# API index

<!-- \`npm run docs:api\` writes this page from the doc comments. Do not edit it. -->

This page lists every export. Import a function by its name from \`ensurekit\`, or by itself from its path, such as \`ensurekit/string/ensure\`. Your editor's hover has the full description and an example.`;

/** Each function is listed in the first section whose pattern matches its path. */
const SECTIONS = [
  {
    title: "Arguments and errors",
    note: "See [Types](types.md) and [Options and errors](options.md).",
    pattern: /^[^/]+$|^lib\//,
  },
  {
    title: "is, coerce and ensure",
    note: "See [Types](types.md). An `is` also takes its type's [constraints](options.md#constraints).",
    pattern: /\/(is|coerce|ensure)$/,
  },
  { title: "Parsers", note: "See [Reading text](text.md).", pattern: /\/parse$|^unit\// },
  { title: "Schemas", note: "See [Schemas](schemas.md).", pattern: /^schema\// },
  {
    title: "JSON Schema",
    note: "See [Integrations](integrations.md#json-schema).",
    pattern: /^json-schema\//,
  },
  { title: "Formats", note: "See [Formats](options.md#formats).", pattern: /^format\// },
  {
    title: "Test data",
    note: "These are not in the root. See [Test data](predicates.md#test-data).",
    pattern: /^testing\//,
  },
  {
    title: "Predicates, inspection and paths",
    note: "See [Predicates](predicates.md).",
    pattern: /./,
  },
];

const fileOf = (path) => fileURLToPath(new URL(`../dist/esm/${path}.d.ts`, import.meta.url));

/** A sentence ends at a full stop that is outside code and has a space after it. */
function firstSentence(text) {
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text.replace(/\s+/g, " "))?.[0];
}

/** The named exports of a module, with the first sentence that an editor shows for each. */
function exportsOf(program, path) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(path)));
  return checker
    .getExportsOfModule(module)
    .filter(({ name }) => name !== "default")
    .map((exported) => {
      const { name, flags } = exported;
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const summary = firstSentence(
        ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      );
      if (!summary) throw new Error(`${name} in ${path} has no doc comment`);
      return { name, path, summary, isType: !(symbol.flags & ts.SymbolFlags.Value) };
    });
}

function section({ title, note }, items) {
  const rows = items.map(({ name, path, summary }) => {
    const specifier = path === "index" ? "ensurekit" : `ensurekit/${path}`;
    return `| \`${name}\` | \`${specifier}\` | ${summary.replaceAll("|", "\\|")} |`;
  });
  return `## ${title}\n\n${note}\n\n| name | path | summary |\n| - | - | - |\n${rows.join("\n")}`;
}

export function apiPage() {
  const paths = entries().map(({ path }) => path);
  const helperPaths = FOR_TYPE.map(({ path }) => path);
  const program = ts.createProgram(["index", ...paths, ...helperPaths].map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const listAll = (modules) => modules.flatMap((path) => exportsOf(program, path));
  const deep = listAll(paths);
  const functions = deep.filter(({ isType }) => !isType);
  const sectionOf = ({ path }) => SECTIONS.find(({ pattern }) => pattern.test(path));
  const parts = [
    INTRODUCTION,
    ...SECTIONS.map((each) =>
      section(
        each,
        functions.filter((item) => sectionOf(item) === each),
      ),
    ),
    section(
      { title: "TypeScript types", note: "Import these from the root." },
      listAll(["index"]).filter(({ isType }) => isType),
    ),
    section(
      {
        title: "For programs written for `type`",
        note: "These are not in the root. See [Replacing `type`](replacing-type.md).",
      },
      [...deep.filter(({ isType }) => isType), ...listAll(helperPaths)],
    ),
  ];
  return format(parts.join("\n\n"), { parser: "markdown" });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(new URL("../docs/api.md", import.meta.url), await apiPage());
