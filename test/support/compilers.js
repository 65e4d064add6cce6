/* Checks generated TypeScript against the built package, with tsd and with the oldest and the newest compiler. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import tsd from "tsd";
import ts from "typescript-5.4";
import { ROOT } from "./child.js";

/** tsd brings its own compiler, so the older one gets an `expectType` that also compares exactly. */
const EXPECT_TYPE = `declare function expectType<Wanted>(): <Got>(value: Got, ...proof: Same<Got, Wanted>) => void;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? [] : [never];`;

/** Writes the source inside the package, where "ensurekit" resolves, for as long as `check` runs. */
async function withFile(source, check) {
  const folder = mkdtempSync(join(ROOT, "test/generated-"));
  try {
    writeFileSync(join(folder, "table.test-d.ts"), source);
    return await check(join(folder, "table.test-d.ts"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each error with the line that it is on. */
export function errorsInTsd(lines) {
  const source = `import { expectType } from "tsd"; ${lines.join("\n")}`;
  return withFile(source, async (file) => {
    const options = { cwd: ROOT, typingsFile: "dist/esm/index.d.ts" };
    const errors = await tsd.default({ ...options, testFiles: [relative(ROOT, file)] });
    return errors.map(({ line, message }) => `${lines[line - 1]}\n${message}`);
  });
}

/** The same in TypeScript 5.4. */
export function errorsInOldest(lines) {
  const calls = lines.map((line) => line.replace(/(expectType<.*?>)\((\w+)\);/g, "$1()($2);"));
  return withFile(`${calls.join("\n")}\n${EXPECT_TYPE}`, (file) => {
    const program = ts.createProgram([file], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    });
    return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${file.text.split("\n")[line]}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}

/** The same in the newest TypeScript, which has only a command line. */
export function errorsInNewest(lines) {
  return withFile(lines.join("\n"), (file) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "nodenext",
      target: "es2022",
      types: [],
    };
    const cwd = dirname(file);
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
      cwd,
      encoding: "utf8",
    });
    const errors = stdout.matchAll(/^\S+\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/gm);
    return [...errors].map(([, line, message]) => `${lines[line - 1]}\n${message}`);
  });
}
