import { bindOptions } from "../../lib/arguments/options/merge.js";
import { NO_OPTIONS } from "../../lib/arguments/options/read.js";
import { STANDARD_WORDING } from "../../lib/arguments/standard-wording.js";
import { createSafeGuard } from "../../lib/arguments/user-code.js";
import { ensureOf } from "../../lib/engine/call.js";
import { hasOutputType, withIssues } from "../../lib/engine/output-type.js";
import type { Node, Def } from "../../lib/engine/node.js";
import { createNode } from "../../lib/engine/create-node.js";
import { reportPaths } from "../../lib/issues/report-paths.js";
import { maskSecrets } from "../../lib/issues/secrets.js";

function extraProperties(node: Node): object {
  const { fields } = node.def;
  return {
    is: withIssues(
      createSafeGuard((value) => hasOutputType(node, value)),
      node,
    ),
    ...(fields && { fields }),
  };
}

/** Adds to a builder's def what all schemas share: their messages, and `is`. */
export function asSchemaDef(def: Def): Def {
  return {
    ...(def.children && { mask: maskSecrets }),
    ...def,
    wording: STANDARD_WORDING,
    report: reportPaths,
    extraProperties,
  };
}

/**
 * Makes a builder's public function. It returns `never`, so that each builder can declare the exact
 * type.
 */
export function createSchema(def: Def, options?: unknown): never {
  // A number is ignored, so that a builder can be passed to `map`, which adds an index.
  const hasOptions = options != null && typeof options !== "number";
  return ensureOf(
    createNode(asSchemaDef(def), hasOptions ? bindOptions(NO_OPTIONS, options) : NO_OPTIONS),
  );
}
