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
 * The `ensure` of a guard's type, with options that go into the value. `needsEngine` tells whether a
 * call has any. Without them, a good value is answered as a leaf's is.
 */
export function ensureContents(
  guard: Function,
  needsEngine: (options: Options) => unknown,
  own: Partial<Def>,
): never {
  const leaf = defOf(guard)!;
  const shortcut =
    ({ bound }: Node): Shortcut =>
    (general) => {
      const ensure: EnsureFunction = (value, callOptions) => {
        const options = optionsOfCall(bound, callOptions);
        const isGood = !needsEngine(options) && leaf.is(value) && !leaf.constrain?.(value, options);
        // Assigned, since JavaScriptCore drops the frame of a function that ends in a call.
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
      ...own,
    }),
  );
}
