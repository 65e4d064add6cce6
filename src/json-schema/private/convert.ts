/* Converts a node: the schema of its kind, plus what its options add. */
import type { Key } from "../../lib/arguments/describe.js";
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { getOption } from "../../lib/arguments/options/read.js";
import { isPlain } from "../../lib/brands/plain.js";
import type { Node } from "../../lib/engine/node.js";
import { hasDefault, hasDefaultOrFallback } from "../../lib/engine/queries.js";
import { type Context, Indescribable, type Json, keywords, withKeywords } from "./context.js";
import { defaultOf, withSubstitutes, isNullMeant, replacesNull } from "./defaults.js";
import { presentSchema } from "./kinds.js";
import { asJson, orNull } from "./values.js";

/** A copy of the keywords in the node's `jsonSchema` option. */
export function overlayOf({ options }: Node): Json {
  const [copy] = asJson(getOption(options, "jsonSchema") ?? {}) ?? [];
  return isPlain(copy) ? copy : usageError("jsonSchema", "an object that JSON can hold");
}

/** Calls `describe`. If the node cannot be described, an overlay that has a `type` describes it alone. */
export function describeUnder(overlay: Json, describe: () => Json): Json {
  try {
    return describe();
  } catch (error) {
    if (overlay.type && error instanceof Indescribable) return {};
    throw error;
  }
}

/** The context of a node, from that of its parent. `key` is set if the node checks a part of the value. */
export function contextOf(node: Node, outer: Context, key: Key | undefined): Context {
  // The children of a wrapper share one value, so a secret in one of them is a secret in all.
  const sharesSecret = !node.def.hasSeparateChildren && !!node.def.mask?.("", node);
  const hidden = outer.hidden || sharesSecret || !!getOption(node.options, "redact");
  const context = { ...outer, hidden, strict: !!(node.strict ?? outer.strict) };
  if (key === undefined) return context;
  const isRequest = outer.isInput || outer.mayCoerce;
  const mayCoerce = isRequest && outer.target !== "openapi-3.0";
  return { ...context, path: [...outer.path, key], mayCoerce };
}

/** The context for a node's children. A wrapper's default hides theirs, and a container's does not. */
export function contextInside(node: Node, context: Context): Context {
  const reachesDefault = !node.def.inputs || (context.reachesDefault && !hasDefault(node));
  return { ...context, reachesDefault };
}

/** The JSON Schema of a node. */
export function convert(node: Node, outer: Context, key?: Key): Json {
  const context = contextOf(node, outer, key);
  const overlay = overlayOf(node);
  let schema = describeUnder(overlay, () => presentSchema(node, contextInside(node, context)));
  if (overlay.type) schema = { ...schema, ...overlay };

  if (context.isInput) {
    // A validator that coerces would turn `null` into 0 or "", unless the schema allows it.
    const needsNull = context.mayCoerce || isNullMeant(node);
    if (needsNull && replacesNull(node, context)) schema = orNull(schema, context);
  } else if (hasDefaultOrFallback(node)) {
    schema = withSubstitutes(schema, node, context, !!overlay.type);
  }

  const written = defaultOf(node, schema, context);
  const annotations = keywords({
    description: getOption(node.options, "description"),
    default: context.forbidsDefaults ? undefined : written,
  });
  // An overlay with a `type` was applied above. Applying all of it again would remove `null`.
  const overriding = overlay.type
    ? keywords({ description: overlay.description, default: overlay.default })
    : overlay;
  return withKeywords(schema, { ...annotations, ...overriding }, "allOf");
}
