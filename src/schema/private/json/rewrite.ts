/* Makes the copy of a schema that `fromJson` returns. */
import { merge } from "../../../lib/arguments/options/merge.js";
import type { Options } from "../../../lib/arguments/options/read.js";
import { usageError } from "../../../lib/arguments/options/usage-error.js";
import type { Contents } from "../../../lib/contents/child.js";
import { createNode } from "../../../lib/engine/create-node.js";
import type { FullLeafDef } from "../../../lib/engine/leaf.js";
import type { Def, Node } from "../../../lib/engine/node.js";
import { prepare } from "../../../lib/engine/prepared.js";
import { Rewriter } from "../rewriter.js";
import { withNullRule } from "./null.js";
import { withNumberLimit } from "./numbers.js";
import { isParser, withParserRules } from "./parsers.js";
import { isTextType, readingText } from "./text-types.js";

/** The child of an `ensureItem` or an `ensurePropertyValue` is in the settings, and not in the def. */
function withRewrittenContents(def: Def, rewriter: Rewriter): Def {
  const hasContents = (def.kind === "leaf" || def.kind === "parser") && def.children;
  if (!hasContents) return def;
  const readSettings = (options: Options): Contents => {
    const settings = def.readSettings!(options) as Contents;
    return { ...settings, child: settings.child && prepare(rewriter.rewrite(settings.child.node)) };
  };
  return { ...def, readSettings };
}

/** The rules for a value that is not `null`. */
function withValueRules(def: Def): Def {
  if (isTextType(def)) return withNumberLimit({ ...def, attempt: readingText(def as FullLeafDef) });
  return withNumberLimit(isParser(def) ? withParserRules(def) : def);
}

/** Rewrites the nodes of one schema. `unknownKeys` is for the shapes that do not set their own. */
export function createJsonRewriter(unknownKeys: string | undefined): Rewriter {
  const change = (node: Node, rewriter: Rewriter): Node => {
    if (node.def.isOtherRelease)
      usageError("Each schema inside fromJson", "from the same release of ensurekit as fromJson");
    const toJson = (def: Def): Def => {
      const rebuilt = withRewrittenContents(rewriter.rebuild(def), rewriter);
      return def.isJson
        ? rebuilt
        : withNullRule({ ...withValueRules(rebuilt), toJson, readsText: !node.strict });
    };
    const options =
      node.def.kind === "shape" && unknownKeys
        ? merge({ unknownKeys }, node.options)
        : node.options;
    return createNode(toJson(node.def), options);
  };
  return new Rewriter(change);
}
