/* Prints how many type instantiations five shapes of 33 mixed fields cost, in each library. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { requireOurs } from "./support.js";

const ts = requireOurs("@tsd/typescript");
const here = fileURLToPath(new URL(".", import.meta.url));

/** The same eleven kinds of field in each library. `n` makes each field's literals its own. */
const LIBRARIES = {
  ensurekit: {
    head: `import * as k from "../dist/esm/index.js";`,
    object: "k.shape",
    output: "k.Infer",
    fields: (n) => [
      "k.ensureString",
      `k.ensureString.with({ minLength: ${n} })`,
      `k.ensureInteger.with({ min: 0, max: ${n}, default: 1 })`,
      "k.ensureNumber.with({ isOptional: true })",
      "k.ensureBoolean.with({ default: false })",
      `k.oneOf(["a${n}", "b${n}"])`,
      "k.arrayOf(k.ensureString)",
      "k.optional(k.ensureDate)",
      `k.optional(k.ensureInteger).with({ default: ${n} })`,
      `k.shape({ x${n}: k.ensureNumber, y: k.ensureString })`,
      "k.union(k.ensureString, k.ensureNumber)",
    ],
  },
  valibot: {
    head: `import * as v from "valibot";`,
    object: "v.object",
    output: "v.InferOutput",
    fields: (n) => [
      "v.string()",
      `v.pipe(v.string(), v.minLength(${n}))`,
      `v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(${n})), 1)`,
      "v.nullish(v.number(), null)",
      "v.optional(v.boolean(), false)",
      `v.picklist(["a${n}", "b${n}"])`,
      "v.array(v.string())",
      "v.optional(v.date())",
      `v.optional(v.pipe(v.number(), v.integer()), ${n})`,
      `v.object({ x${n}: v.number(), y: v.string() })`,
      "v.union([v.string(), v.number()])",
    ],
  },
  zod: {
    head: `import { z } from "zod";`,
    object: "z.object",
    output: "z.infer",
    fields: (n) => [
      "z.string()",
      `z.string().min(${n})`,
      `z.int().min(0).max(${n}).default(1)`,
      "z.number().nullable().default(null)",
      "z.boolean().default(false)",
      `z.enum(["a${n}", "b${n}"])`,
      "z.array(z.string())",
      "z.date().optional()",
      `z.int().optional().default(${n})`,
      `z.object({ x${n}: z.number(), y: z.string() })`,
      "z.union([z.string(), z.number()])",
    ],
  },
};

/** Five shapes, and a use of every field of their outputs. */
function sourceOf({ head, object, output, fields }) {
  const shapes = [0, 1, 2, 3, 4].map((shape) => {
    const all = [1, 2, 3].flatMap((round) => fields(3 * shape + round));
    const keys = all.map((_, index) => `f${shape}_${index}`);
    return `const s${shape} = ${object}({ ${all.map((field, index) => `${keys[index]}: ${field}`).join(", ")} });
      export const use${shape} = (value: ${output}<typeof s${shape}>): unknown[] => [${keys.map((key) => `value.${key}`).join(", ")}];`;
  });
  return [head, ...shapes].join("\n");
}

function count(library) {
  const file = join(here, "five-shapes.mts");
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? sourceOf(library) : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  return program.getInstantiationCount();
}

const counts = Object.entries(LIBRARIES).map(([name, library]) => `${name} ${count(library)}`);
console.log(`instantiations under TypeScript ${ts.version}: ${counts.join(", ")}`);
