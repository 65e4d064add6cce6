/* The schemas of leaves and parsers in the tools subset. */
import { showTime } from "../../../lib/arguments/constraints/date.js";
import { getOption } from "../../../lib/arguments/options/read.js";
import type { Node } from "../../../lib/engine/node.js";
import type { Context, Json } from "../context.js";
import { isSentAsText, protocolsOf, boundsOf } from "../leaves.js";
import {
  type NumberRange,
  numberSchema,
  resultUnitOf,
  SAFE_INTEGERS,
  rangeOf,
} from "../numbers.js";
import { stringKeywords, dependsOnTrimming } from "../strings.js";
import { withSentences } from "./sentences.js";
import { untypedInTools, outsideTools } from "./values.js";

const DATE_BOUNDS: Readonly<Record<string, string>> = {
  min: "Not before",
  max: "Not after",
  above: "After",
  below: "Before",
};

function toolNumber(node: Node, [type, low]: NumberRange, context: Context): Json {
  // A model is told that a number cannot be negative, but not about limits that nobody would reach.
  const schema = numberSchema(node, [type, low === 0 ? 0 : -Infinity, Infinity], context);
  const resultUnit = resultUnitOf(node.def);
  const unit = (getOption(node.options, "unit") as string | undefined) ?? resultUnit;
  return withSentences(schema, resultUnit && `In ${unit}.`);
}

function toolString(node: Node): Json {
  const { def, options } = node;
  const schema = stringKeywords(node);
  const expression = getOption(options, "pattern") as RegExp | undefined;
  const isTrimmed = def.kind === "parser";
  const deniesBlank = isTrimmed || getOption(options, "denyBlank");
  return withSentences(
    schema,
    expression && !schema.pattern && `It must match ${String(expression)}.`,
    getOption(options, "format") &&
      !schema.format &&
      "It must have a format that is not shown here.",
    deniesBlank && !schema.format && "Not blank.",
    isTrimmed && dependsOnTrimming(schema) && "No white space at either end.",
  );
}

/** The schema of a date, a URL or a bigint. */
function toolText(node: Node, context: Context): Json {
  const { def, options } = node;
  if (!isSentAsText(node, context)) untypedInTools(def.name, context);
  if (def.id === "url") {
    const protocols = protocolsOf(node)?.join(" or ");
    const sentence =
      protocols === undefined
        ? "An absolute URL."
        : `An absolute URL that starts with ${protocols}`;
    return withSentences({ type: "string" }, sentence);
  }
  const bounds = boundsOf(node);
  if (def.id === "big-int") {
    return bounds.length
      ? toolNumber(node, SAFE_INTEGERS, context)
      : withSentences({ type: "string" }, "A whole number, in digits.");
  }
  const sentences = bounds.map((key) => `${DATE_BOUNDS[key]} ${showTime(options[key] as number)}.`);
  return withSentences({ type: "string", format: "date-time" }, ...sentences);
}

export function toolLeaf(node: Node, context: Context): Json {
  const range = rangeOf(node.def);
  if (range) return toolNumber(node, range, context);
  switch (node.def.id) {
    case "string":
      return toolString(node);
    case "boolean":
      return { type: "boolean" };
    case "date":
    case "url":
    case "big-int":
      return toolText(node, context);
    case "anything":
    case "value":
    case "object":
      return outsideTools(
        "a value of any type",
        "use a union of the types that are meant",
        context,
      );
    default:
      return untypedInTools(node.def.name, context);
  }
}
