import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./child.js";

/** Makes a folder in which "ensurekit" resolves to the built package. It is removed after the test. */
export function linkedProject(context) {
  const cwd = mkdtempSync(join(tmpdir(), "ensurekit-linked-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/ensurekit"), "junction");
  return cwd;
}
