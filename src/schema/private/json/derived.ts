import type { Node, Def } from "../../../lib/engine/node.js";

/** Returns a def that was made from `base`. It follows the rules of JSON if `base` does. */
export function derivedDef(base: Node, def: Def): Def {
  return base.def.toJson?.(def) ?? def;
}
