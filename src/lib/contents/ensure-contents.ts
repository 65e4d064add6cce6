import type { Shortcut } from "../arguments/create-ensure.js";
import { defOf } from "../arguments/guard-def.js";
import type { EnsureFunction } from "../arguments/protocol.js";
import { optionsOfCall } from "../arguments/options/merge.js";
import type { Options } from "../arguments/options/read.js";
import { shortcutFor } from "../arguments/shortcut.js";
import { ensureOf } from "../engine/call.js";
import { toFullDef } from "../engine/leaf.js";
import type { Node, Def } from "../engine/node.js";
import { createNode } from "../engine/create-node.js";
import { maskSecrets } from "../issues/secrets.js";
import { childrenOf } from "./child.js";

/**
 * Makes the `ensure` of an array, an iterable or a plain object, whose options can check the
 * contents. `needsEngine` tells whether a call has such an option. If it has none, a good value is
 * returned without the engine.
 */
export function ensureContents(
  guard: Function,
  needsEngine: (options: Options) => unknown,
  overrides: Partial<Def>,
): never {
  const leaf = defOf(guard)!;
  const shortcut =
    ({ bound }: Node): Shortcut =>
    (general) => {
      const ensure: EnsureFunction = (value, callOptions) => {
        const options = optionsOfCall(bound, callOptions);
        const isGood = !needsEngine(options) && leaf.is(value) && !leaf.constrain?.(value, options);
        // The assignment prevents a tail call. See `shortcut.ts`.
        return isGood ? value : (value = general(value, callOptions));
      };
      return shortcutFor(leaf, bound)?.(ensure) ?? ensure;
    };
  return ensureOf(
    createNode({
      ...toFullDef(leaf),
      shortcut,
      mask: maskSecrets,
      children: childrenOf,
      hasSeparateChildren: true,
      ...overrides,
    }),
  );
}
