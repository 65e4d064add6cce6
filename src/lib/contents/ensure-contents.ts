import type { Shortcut } from "../arguments/create-ensure.js";
import { leafOf } from "../arguments/describe-guard.js";
import { shortcutFor } from "../arguments/shortcut.js";
import { ensureOf } from "../engine/call.js";
import { leafType } from "../engine/leaf.js";
import type { Node, Type } from "../engine/node.js";
import { settle } from "../engine/settle.js";
import { maskSecrets } from "../issues/secrets.js";
import { childrenOf } from "./child.js";

/** The `ensure` of a guard's type, with options that go into the value, and so need the engine. */
export function ensureContents(guard: Function, own: Partial<Type>): never {
  const leaf = leafOf(guard)!;
  const shortcut = (node: Node): Shortcut | undefined => shortcutFor(leaf, node.options);
  return ensureOf(
    settle({ ...leafType(leaf), shortcut, mask: maskSecrets, children: childrenOf, ...own }),
  );
}
