/*
 * The conversion for `subset: "tools"`, which describes the arguments of a language model's tool. It
 * writes only keywords that every service accepts, and puts the other rules into descriptions.
 */
import type { Key } from "../../../lib/arguments/describe.js";
import { getOption } from "../../../lib/arguments/options/read.js";
import type { Node } from "../../../lib/engine/node.js";
import { type Context, type Json, keywords, withKeywords } from "../context.js";
import { contextOf, overlayOf, describeUnder, contextInside } from "../convert.js";
import { isNullMeant, replacesNull, defaultOf } from "../defaults.js";
import { toolPresentSchema } from "./kinds.js";
import { withKeywordsInWords, withSentences } from "./sentences.js";
import { toolOrNull, outsideTools } from "./values.js";

/** The sentence that replaces the `default` keyword. `written` is the value that the keyword would have. */
function defaultInWords({ options }: Node, written: unknown): string | undefined {
  if (written != null) return `Default: ${JSON.stringify(written)}.`;
  const source =
    options.default ?? getOption(options, "makeDefault") ?? getOption(options, "defaultInput");
  return source == null ? undefined : "If it is null, a default applies.";
}

/** The subset's counterpart of `convert`. */
export function convertForTools(node: Node, outer: Context, key?: Key): Json {
  const context = { ...contextOf(node, outer, key), mayCoerce: false };
  const { isInput, reachesDefault, path } = context;
  const overlay = overlayOf(node);
  const own = describeUnder(overlay, () => {
    const present = toolPresentSchema(node, contextInside(node, context));
    // A wrapper adds no keywords. Those that a user has put inside it are left alone.
    return node.def.inputs ? present : withKeywordsInWords(present);
  });
  let schema = overlay.type ? { ...own, ...overlay } : own;

  // A model cannot leave out a field, so it sends `null` to get the default.
  const needsNull = path.length > 0 || isNullMeant(node);
  if (isInput && needsNull && replacesNull(node, context)) schema = toolOrNull(schema);

  // Our sentences hold rules, so a user's description goes before them and does not replace them.
  const description = getOption(node.options, "description");
  const usersSentences = overlay.type
    ? [description, overlay.description]
    : [overlay.description ?? description];
  const ourDefault =
    isInput && reachesDefault && defaultInWords(node, defaultOf(node, schema, context));
  const described = withSentences({}, ...usersSentences, own.description, ourDefault);

  const overriding = overlay.type ? keywords({ default: overlay.default }) : overlay;
  // The description is spread twice, so that it is the first key and also wins.
  return withKeywords(schema, { ...described, ...overriding, ...described }, "anyOf");
}

/** The root of a tool's arguments. It is always present, and must be an object. */
export function toolRoot(schema: Json, context: Context): Json {
  const [object, other] = ((schema.anyOf ?? [schema]) as Json[]).filter(
    ({ type }) => type !== "null",
  );
  if (other || object?.type !== "object")
    outsideTools("a root that is no object", "make it a field of a shape", context);
  return schema.anyOf ? withSentences(object, schema.description) : schema;
}
