/* Makes the copy of a schema that `fromJson` returns. */
import { merge } from "../../../lib/arguments/options/merge.js";
import { type Options, getOption } from "../../../lib/arguments/options/read.js";
import { usageError } from "../../../lib/arguments/options/usage-error.js";
import type { Contents } from "../../../lib/contents/child.js";
import { createNode } from "../../../lib/engine/create-node.js";
import type { FullLeafDef } from "../../../lib/engine/leaf.js";
import type { Def, Node } from "../../../lib/engine/node.js";
import { prepare } from "../../../lib/engine/prepared.js";
import { hasFallback } from "../../../lib/engine/queries.js";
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

/**
 * Whether a node, or one inside it, can convert a value under the rules of JSON. If no member of a union can,
 * the union already uses the first that accepts the value, and is faster without `ordered`.
 */
function mayConvert(node: Node, known: WeakMap<Node, boolean>): boolean {
  if (!known.has(node)) {
    const { def, options } = node;
    const convertsItself =
      ["lazy", "form", "foreign"].includes(def.kind) ||
      isParser(def) ||
      isTextType(def) ||
      hasFallback(node) ||
      node.strict === false ||
      !!getOption(options, "ensureKey");
    known.set(
      node,
      convertsItself || !!def.children?.(node).some((child) => mayConvert(child, known)),
    );
  }
  return known.get(node)!;
}

/** Rewrites the nodes of one schema. `unknownKeys` is for the shapes that do not set their own. */
export function createJsonRewriter(unknownKeys: string | undefined): Rewriter {
  const converting = new WeakMap<Node, boolean>();

  function optionsOf(node: Node, isLenient: boolean): Options {
    const { def, options } = node;
    if (def.kind === "shape" && unknownKeys) return merge({ unknownKeys }, options);
    const needsOrder = def.kind === "union" && (isLenient || mayConvert(node, converting));
    return needsOrder ? merge(options, { ordered: true }) : options;
  }

  function change(node: Node, rewriter: Rewriter, isLenient: boolean): Node {
    if (node.def.isOtherRelease)
      usageError("Each schema inside fromJson", "from the same release of ensurekit as fromJson");
    const toJson = (def: Def): Def => {
      const rebuilt = withRewrittenContents(rewriter.rebuild(def), rewriter);
      if (def.isJson) return rebuilt;
      return withNullRule({ ...withValueRules(rebuilt), toJson, readsText: !node.strict });
    };
    return createNode(toJson(node.def), optionsOf(node, isLenient));
  }

  // Below a `strict: false`, every member of a union can convert.
  const lenient = new Rewriter((node, rewriter) => change(node, rewriter, true));
  return new Rewriter((node, rewriter) =>
    node.strict === false ? lenient.rewrite(node) : change(node, rewriter, false),
  );
}
