import { bind, createEnsure } from "../../lib/create-ensure.js";
import { NO_OPTIONS, option } from "../../lib/options.js";
import type { Node } from "../../lib/protocol.js";
import { createRun } from "../../lib/run.js";
import { hasOutputType } from "./exact.js";
import { reachable, type SchemaType } from "./node.js";
import { report } from "./report.js";

export function schemaMembers(node: Node): object {
  const { fields } = node.type as SchemaType;
  const validate = (value: unknown): object => {
    const run = createRun();
    const result = node.attempt(node, value, node.options, run);
    return result === run ? { issues: run.issues } : { value: result };
  };
  return {
    is: (value: unknown): boolean => hasOutputType(node, value),
    "~standard": { version: 1, vendor: "ensurekit", validate },
    ...(fields && { fields }),
  };
}

function isRedacted({ type, options }: Node): boolean {
  // The children of a schema are in the list themselves. Those of `ensureItem` are not.
  return !!(option(options, "redact") || (!("children" in type) && type.conceals?.(options)));
}

/** Gives a builder's type what all schemas have. */
function completeType(type: SchemaType): SchemaType {
  let concealed: boolean | undefined;
  const conceals = (): boolean => {
    if (concealed === undefined) {
      // A cycle through `ensureItem` comes back here.
      concealed = false;
      concealed = reachable(type.children?.() ?? [], () => true).some(isRedacted);
    }
    return concealed;
  };
  // `match` makes a schema of an ensure function too, which keeps its own wording.
  return { conceals, report, ...type, members: schemaMembers };
}

/** Returns `never` so that each builder declares the exact public type. */
export function createSchema(definition: SchemaType, options?: unknown): never {
  const type = completeType(definition);
  // An index is not options: a builder can be passed to `map`.
  const plain = options == null || typeof options === "number";
  return createEnsure(type, plain ? NO_OPTIONS : bind({ type, options: NO_OPTIONS }, options));
}
