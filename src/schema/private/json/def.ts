import type { Def } from "../../../lib/engine/node.js";
import type { UnionDef } from "../union/def.js";
import type { Progress } from "../union/search.js";
import { attemptNull } from "./null.js";

/** A def with the rules of JSON around its `attempt`. Its children must have them already. */
export function withJsonRules(def: Def): Def {
  const { attempt, rebuild } = def;
  return {
    ...def,
    isJson: true,
    // The fast path of the public function would skip the rules.
    shortcut: undefined,
    attempt: (node, value, scope, progress?: Progress) =>
      value === null
        ? attemptNull(attempt, node, scope)
        : (attempt as UnionDef["attempt"])(node, value, scope, progress),
    rebuild: rebuild && ((replace) => withJsonRules({ ...def, ...rebuild(replace) })),
  };
}
