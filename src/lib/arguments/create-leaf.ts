/* The `ensure` function of a leaf, from the call to the error. It does not use the engine. */
import { createEnsure, type OnReject } from "./create-ensure.js";
import { reportOne } from "./describe.js";
import type { Reason } from "./reasons.js";
import { resolveDefault, NO_DEFAULT } from "./defaults.js";
import { convert, reasonOfType, type LeafDef, type BaseNode } from "./leaf.js";
import { Protocol } from "./protocol.js";
import { fallbackOf } from "./options/common.js";
import { optionsOfCall } from "./options/merge.js";
import { hasOption, NO_OPTIONS, type Options } from "./options/read.js";
import { shortcutFor } from "./shortcut.js";

/** Returns the default or the fallback for a bad value. If there is none, it rejects the value. */
function replaceOrReject(
  node: BaseNode<LeafDef>,
  value: unknown,
  options: Options,
  reason: Reason,
  onReject: OnReject,
): unknown {
  if (value == null) {
    const filled = resolveDefault(value, options, node.options, (input) =>
      validate(node, input, options, onReject),
    );
    if (filled !== NO_DEFAULT) return filled;
  }
  if (hasOption(options, "fallback")) return fallbackOf(options);
  return onReject(reportOne({ def: node.def, options }, value, reason), options);
}

function validate(
  node: BaseNode<LeafDef>,
  value: unknown,
  options: Options,
  onReject: OnReject,
): unknown {
  const leaf = node.def;
  const isStrict = !!options.strict && hasOption(options, "strict");
  const result = convert(leaf, value, options, isStrict);
  const reason = leaf.constrain?.(result, options);
  if (result !== null && !reason) return result;
  return replaceOrReject(
    node,
    value,
    options,
    reason ?? reasonOfType(leaf, value, isStrict),
    onReject,
  );
}

/** Makes the `ensure` function of a leaf, with some options bound. */
export function ensureLeaf<T>(leaf: LeafDef<T>, bound: Options = NO_OPTIONS): never {
  // A bad constraint is reported as soon as it is bound.
  leaf.constrain?.(null, bound);
  const node = { version: Protocol.Version, def: leaf, options: bound } as const;
  return createEnsure(
    node,
    (value, callOptions, onReject) =>
      validate(node, value, optionsOfCall(bound, callOptions), onReject),
    (options) => ensureLeaf(leaf, options),
    shortcutFor(leaf, bound),
  );
}
