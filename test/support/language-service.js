/* TypeScript's language service, as an editor uses it, on one file that imports the built package. */
import { join } from "node:path";
import ts from "@tsd/typescript";
import { ROOT } from "./child.js";

const FILE = join(ROOT, "test/in-the-editor.mts");

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
  skipLibCheck: true,
  noErrorTruncation: true,
};

let text = "";
let version = 0;

const service = ts.createLanguageService({
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => `${file === FILE ? version : 0}`,
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === FILE ? text : (ts.sys.readFile(file) ?? "")),
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => ROOT,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (file) => file === FILE || ts.sys.fileExists(file),
  readFile: ts.sys.readFile,
});

/** Opens the code, and gives the place of its cursor, which is written as §. */
function open(code) {
  const whole = `import * as kit from "ensurekit";\ndeclare const value: unknown;\n${code}`;
  text = whole.replace("§", "");
  version++;
  return whole.indexOf("§");
}

/** Each completion at the cursor, with its line of doc. */
export function completions(code) {
  const cursor = open(code);
  const entries = service.getCompletionsAtPosition(FILE, cursor, {})?.entries ?? [];
  const docOf = (name) =>
    ts.displayPartsToString(service.getCompletionEntryDetails(FILE, cursor, name).documentation);
  return Object.fromEntries(entries.map(({ name }) => [name, docOf(name)]));
}

export function hover(code) {
  const cursor = open(code);
  return ts
    .displayPartsToString(service.getQuickInfoAtPosition(FILE, cursor, 10_000).displayParts)
    .replace(/\s+/g, " ");
}

/** The doc comment that a hover shows. */
export function documentation(code) {
  const cursor = open(code);
  return ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, cursor).documentation);
}

export function errors(code) {
  open(code);
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}
