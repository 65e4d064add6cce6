import { constrainLength, leastLength } from "../../lib/arguments/constraints/length.js";
import { type Reason, UNREADABLE } from "../../lib/arguments/reasons.js";
import { getOption, type Options } from "../../lib/arguments/options/read.js";
import { isRealArray } from "../../lib/brands/array.js";
import { walkArray } from "../../lib/contents/walk-array.js";
import type { Lengths } from "../../lib/engine/settings.js";
import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node, Def } from "../../lib/engine/node.js";
import { prepare } from "../../lib/engine/prepared.js";
import type { Scope } from "../../lib/engine/scope.js";

function readLengths(options: Options): Lengths {
  constrainLength(null, options);
  return {
    low: leastLength(options),
    high: Number(getOption(options, "maxLength") ?? Infinity),
  };
}

/**
 * The def of `arrayOf` or `tuple`. Only a tuple passes `checkLength`, and it has a child for each
 * item.
 */
export function listDef(
  kind: "array" | "tuple",
  children: readonly Node[],
  checkLength?: (length: number, scope: Scope) => Reason | undefined,
): Def {
  const items = checkLength ? children.map(prepare) : prepare(children[0]!);
  const attempt: Attempt = (node, value, scope) => {
    if (!isRealArray(value)) return fail(node, value, scope);
    const { low, high } = node.settings as Lengths;
    let length: number;
    try {
      length = +value.length;
    } catch {
      return fail(node, value, scope, UNREADABLE);
    }
    const reason =
      length < low || length > high
        ? constrainLength(length, node.options)
        : checkLength?.(length, scope);
    return reason ? fail(node, value, scope, reason) : walkArray(node, value, scope, items);
  };
  return {
    kind,
    id: "array",
    name: "an array",
    isList: true,
    attempt,
    readSettings: readLengths,
    children: () => children,
    hasSeparateChildren: true,
    rebuild: (replace) => listDef(kind, children.map(replace), checkLength),
  };
}
