/* The declarations of users' libraries name the files of `lib/types/` and their exports. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript-5.4";
import { ROOT } from "./support/child.js";

/** Each type that a build exports from `lib/types/`, as `file name`. */
function exportedTypes(build) {
  const folder = join(ROOT, "dist", build, "lib/types");
  const files = readdirSync(folder).filter((name) => name.endsWith(".d.ts"));
  const program = ts.createProgram(
    files.map((name) => join(folder, name)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  return files.flatMap((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(folder, file)));
    return checker
      .getExportsOfModule(module)
      .map(({ name }) => `${file.replace(".d.ts", "")} ${name}`);
  });
}

for (const build of ["esm", "commonjs"]) {
  test(`dist/${build}/lib/types exports the names of released-types.txt`, () => {
    const released = readFileSync(join(ROOT, "test/released-types.txt"), "utf8").trim().split("\n");
    assert.deepEqual(exportedTypes(build).sort(), released);
  });
}
