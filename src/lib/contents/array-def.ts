/* What `ensureArray` and `parseArray` share. They differ only in how they get the array. */
import { constrainArray } from "../arguments/constraints/sized.js";
import type { Options } from "../arguments/options/read.js";
import { fail } from "../engine/fail.js";
import type { Node, Def } from "../engine/node.js";
import type { Scope } from "../engine/scope.js";
import { OptionFlag } from "../engine/option-flags.js";
import { maskSecrets } from "../issues/secrets.js";
import { childOption, childrenOf, type Contents } from "./child.js";
import { walkArray } from "./walk-array.js";

export function readItemsSettings(options: Options): Contents {
  const child = childOption(options, "ensureItem");
  constrainArray(null, options);
  return { child };
}

/**
 * Checks the array's length, then its items if there is an `ensureItem`. `value` is the original
 * input.
 */
export function checkArray(node: Node, array: unknown[], scope: Scope, value: unknown): unknown {
  const reason =
    node.flags & OptionFlag.Constraint ? constrainArray(array, node.options) : undefined;
  if (reason) return fail(node, value, scope, reason);
  const { child } = node.settings as Contents;
  return child ? walkArray(node, array, scope, child, true) : array;
}

export function arrayDef<const T extends Partial<Def>>(overrides: T): T & Pick<Def, "id" | "name"> {
  return {
    id: "array",
    name: "an array",
    isList: true,
    children: childrenOf,
    hasSeparateChildren: true,
    mask: maskSecrets,
    ...overrides,
  };
}
