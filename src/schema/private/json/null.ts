/* In JSON, `null` is a value. Only an absent key is missing. */
import { hasOption, getOption, NO_OPTIONS } from "../../../lib/arguments/options/read.js";
import { WRONG_TYPE } from "../../../lib/arguments/reasons.js";
import { fail } from "../../../lib/engine/fail.js";
import type { Node, Attempt, Def } from "../../../lib/engine/node.js";
import { type Scope, Mode, failed } from "../../../lib/engine/scope.js";
import type { UnionDef } from "../union/def.js";
import type { Progress } from "../union/search.js";

/** Whether the node's own options give `null` for a missing value, so that its result may be `null`. */
function keepsNull({ options }: Node): boolean {
  if (hasOption(options, "default")) return options.default === null;
  const otherDefault = getOption(options, "makeDefault") ?? getOption(options, "defaultInput");
  return otherDefault === undefined && !!getOption(options, "isOptional");
}

/** Checks a `null`. `attempt` is that of the def without the rules of JSON. */
function attemptNull(attempt: Attempt, node: Node, scope: Scope): unknown {
  const { mode } = scope;
  // The rules stop at `fromJson`. An `optional` around it treats `null` as missing, as usual.
  if (mode & Mode.NoDefault && !(mode & Mode.NullIsValue)) return attempt(node, null, scope);
  if (keepsNull(node)) return null;
  if (node.def.inputs)
    return attempt(node, null, { ...scope, mode: mode | Mode.NoDefault | Mode.NullIsValue });
  // Without its options, the node accepts `null` only as a value, as `oneOf([null])` does.
  const result = attempt({ ...node, options: NO_OPTIONS, flags: 0 }, null, scope);
  return failed(result, scope) ? fail(node, null, scope, WRONG_TYPE) : result;
}

/** The def with this rule around its `attempt`, and around that of each def that is rebuilt from it. */
export function withNullRule(def: Def): Def {
  const { attempt, rebuild } = def as UnionDef;
  return {
    ...def,
    isJson: true,
    // The fast path of the public function would skip the rule.
    shortcut: undefined,
    // Generated code passes a fourth argument to a union.
    attempt: (node, value, scope, progress?: Progress) =>
      value === null ? attemptNull(attempt, node, scope) : attempt(node, value, scope, progress),
    rebuild: rebuild && ((replace) => withNullRule({ ...def, ...rebuild(replace) })),
  };
}
