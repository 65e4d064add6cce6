/* The schemas of the `ensure` and `parse` functions that have no contents. */
import { getOption } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { type Context, type Json, keywords, unrepresentable } from "./context.js";
import { numberSchema, SAFE_INTEGERS, rangeOf } from "./numbers.js";
import { stringSchema } from "./strings.js";

/** Which of the range constraints the node has. */
export function boundsOf({ options }: Node): string[] {
  return ["min", "max", "above", "below"].filter((key) => getOption(options, key) !== undefined);
}

/** Whether a date, a URL or a bigint is text on the side that is described. JSON has them only as text. */
export function isSentAsText({ def, options }: Node, { isInput, strict }: Context): boolean {
  if (def.kind !== "parser") return isInput && !!def.isJson;
  return !!getOption(options, "keepText") || (isInput && (def.readsText || !strict));
}

/** The protocols that a URL parser allows, or `undefined` for `ensureUrl`. */
export function protocolsOf({ def, settings }: Node): string[] | undefined {
  return def.kind === "parser" ? (settings as { protocols: string[] }).protocols : undefined;
}

function urlSchema(node: Node, { isInput }: Context): Json {
  const protocols = protocolsOf(node)?.join("|").replace(/[+.]/g, "\\$&");
  if (protocols === undefined) return { type: "string", format: "uri" };
  return isInput
    ? { type: "string", format: "uri", pattern: `^(?:${protocols})` }
    : { type: "string" };
}

/** The schema of a date, a URL or a bigint. */
function textSchema(node: Node, context: Context): Json {
  const { id, name } = node.def;
  if (!isSentAsText(node, context)) return unrepresentable(name, context);
  if (id === "url") return urlSchema(node, context);
  const isBounded = boundsOf(node).length > 0;
  if (id === "big-int") {
    return isBounded
      ? numberSchema(node, SAFE_INTEGERS, context)
      : { type: "string", pattern: "^-?[0-9]{1,1000}$" };
  }
  const schema = { type: "string", format: "date-time" };
  return isBounded ? unrepresentable("the bounds of a date", context, schema) : schema;
}

/** The schema of a leaf or a parser that has no contents. */
export function leafSchema(node: Node, context: Context): Json {
  const { id, isJson, kind } = node.def;
  // `JSON.stringify` writes `Infinity` as `null`.
  const mayBeInfinite = getOption(node.options, "allowInfinity") && (!isJson || kind === "parser");
  if (!context.isInput && mayBeInfinite) return unrepresentable("Infinity", context);
  const range = rangeOf(node.def);
  if (range) return numberSchema(node, range, context);
  switch (id) {
    case "string":
      return stringSchema(node, context);
    case "boolean":
      return { type: "boolean" };
    case "date":
    case "url":
    case "big-int":
      return textSchema(node, context);
    case "anything":
      return {};
    case "value":
      return { not: { enum: [null] } };
    case "object":
      return {
        anyOf: [
          keywords({ type: "object", additionalProperties: !context.isInput || undefined }),
          { type: "array", items: {} },
        ],
      };
    default:
      return unrepresentable(node.def.name, context);
  }
}
