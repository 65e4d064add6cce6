/* The schema of a node: that of its kind, with what its options add. */
import type { Key } from "../../lib/arguments/describe.js";
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { getOption } from "../../lib/arguments/options/read.js";
import { isPlain } from "../../lib/brands/plain.js";
import type { Node } from "../../lib/engine/node.js";
import { hasDefault, hasDefaultOrFallback } from "../../lib/engine/queries.js";
import { annotated, type Context, Indescribable, type Json, keywords, tell } from "./context.js";
import { defaultInWords, defaultOf, masksDefault, takesNull, withSubstitutes } from "./defaults.js";
import { presentSchema } from "./kinds.js";
import { withKeywordsInWords } from "./tool-words.js";
import { asJson, orNull } from "./values.js";

/** The user's own keywords, copied. */
function overlayOf({ options }: Node): Json {
  const [copy] = asJson(getOption(options, "jsonSchema") ?? {}) ?? [];
  return isPlain(copy) ? copy : usageError("jsonSchema", "an object that JSON can hold");
}

/** A wrapper has no keywords of its own, and leaves those of the user's inside it alone. */
function ownSchema(node: Node, context: Context): Json {
  const schema = presentSchema(node, context);
  return context.isTools && !node.def.inputs ? withKeywordsInWords(schema) : schema;
}

/** With a `type`, the user's keywords stand in for a node that JSON Schema cannot describe. */
function describedSchema(node: Node, overlay: Json, context: Context): Json {
  if (!overlay.type) return ownSchema(node, context);
  try {
    const schema = ownSchema(node, context);
    // In the subset for tools, the description holds rules, so the user's does not replace it.
    const description = context.isTools && tell({}, overlay.description, schema.description);
    return { ...schema, ...overlay, ...description };
  } catch (error) {
    if (error instanceof Indescribable) return overlay;
    throw error;
  }
}

/** Whether an input's `null` is to be admitted. A validator would turn one that is not into 0 or "". */
function admitsNull(node: Node, context: Context): boolean {
  const isNullMeant = !!getOption(node.options, "isOptional") || node.options.default === null;
  const isAsked = isNullMeant || context.mayCoerce || (context.isTools && context.path.length > 0);
  return isAsked && hasDefaultOrFallback(node) && takesNull(node, context);
}

function contextOf(node: Node, outer: Context, key: Key | undefined): Context {
  const shares = !node.def.hasSeparateChildren && !!node.def.mask?.("", node);
  const hidden = outer.hidden || shares || !!getOption(node.options, "redact");
  const context = { ...outer, hidden, strict: !!(node.strict ?? outer.strict) };
  if (key === undefined) return context;
  const isRequest = outer.isInput || outer.mayCoerce;
  const mayCoerce = isRequest && !outer.isTools && outer.target !== "openapi-3.0";
  return { ...context, path: [...outer.path, key], mayCoerce };
}

export function convert(node: Node, outer: Context, key?: Key): Json {
  const context = contextOf(node, outer, key);
  const { isInput, isTools, reachesDefault } = context;
  const overlay = overlayOf(node);
  const isSecret = hasDefaultOrFallback(node) && (context.hidden || masksDefault(node));
  // A wrapper's own default comes before one inside it. A container's parts each start afresh.
  const inside = {
    ...context,
    reachesDefault: !node.def.inputs || (reachesDefault && !hasDefault(node)),
  };
  let schema = describedSchema(node, overlay, inside);
  if (isInput && admitsNull(node, context)) schema = orNull(schema, context);
  if (!isInput && !isTools && hasDefaultOrFallback(node))
    schema = withSubstitutes(schema, node, context, isSecret, !!overlay.type);

  const written = reachesDefault && !isSecret ? defaultOf(node, schema, context) : undefined;
  const description = getOption(node.options, "description");
  const notes = isTools
    ? tell(
        {},
        overlay.type ? description : (overlay.description ?? description),
        schema.description,
        reachesDefault && isInput && defaultInWords(node, written),
      )
    : keywords({ description, default: context.forbidsDefaults ? undefined : written });
  // Keywords with a `type` are in place already, where `null` has been added to them.
  const own = overlay.type
    ? keywords({ description: isTools ? undefined : overlay.description, default: overlay.default })
    : overlay;
  return annotated(schema, { ...notes, ...own, ...(isTools && notes) }, context);
}
