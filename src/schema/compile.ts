import type { EnsureFunction } from "../lib/arguments/protocol.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { ensureOf } from "../lib/engine/call.js";
import { withIssues } from "../lib/engine/output-type.js";
import type { Node } from "../lib/engine/node.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import { Compiler, isCompilable } from "./private/compile/compiler.js";
import { compileGuard } from "./private/compile/guard.js";
import { Source } from "./private/compile/source.js";

interface Bindable {
  with(options: unknown): AnyEnsure;
}

let allowed: boolean | undefined;

/** Tested only once, because a browser reports each blocked attempt as a policy violation. */
function mayGenerateCode(): boolean {
  try {
    allowed ??= new Source().evaluate<boolean>("true");
  } catch {
    allowed = false;
  }
  return allowed;
}

/**
 * Returns a faster copy of a schema that runs generated code, with the same results and issues. If
 * a content security policy forbids that, it returns the schema itself.
 *
 * @example
 * const ensurePoint = compile(shape({ x: ensureFinite, y: ensureFinite }));
 * ensurePoint({ x: 1, y: "2" }); // { x: 1, y: 2 }
 */
export function compile<S extends SchemaArgument>(schema: S): S {
  const node = nodeOf(schema, "schema");
  if (!isCompilable(node) || !mayGenerateCode()) return schema;
  const extraProperties = (self: Node, ensure: EnsureFunction): object => ({
    ...node.def.extraProperties!(self, ensure),
    is: withIssues(compileGuard(self), self),
    with: (options: unknown): AnyEnsure => compile((schema as S & Bindable).with(options)),
  });
  return ensureOf({ ...node, def: { ...new Compiler().rootDef(node), extraProperties } });
}

export default compile;
