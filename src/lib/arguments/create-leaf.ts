/* The `ensure` of a type without contents, from the call to the error. */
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

/** Gives what the options put in the place of a bad value, or else refuses it. */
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

/** The `ensure` of a type, with some options bound. */
export function ensureLeaf<T>(leaf: LeafDef<T>, bound: Options = NO_OPTIONS): never {
  // Throws for a mistake in the constraints as soon as they are bound.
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
