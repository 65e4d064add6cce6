/* The schemas of the type folders' `ensure` and `parse` functions. */
import { showTime } from "../../lib/arguments/constraints/date.js";
import type { Format } from "../../lib/arguments/constraints/string.js";
import { leastLength } from "../../lib/arguments/constraints/length.js";
import { getOption, type Options } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { createScope } from "../../lib/engine/scope.js";
import { createNode } from "../../lib/engine/create-node.js";
import { MAX_TIME } from "../../lib/limits.js";
import { hasOwn } from "../../lib/values/properties.js";
import {
  type Context,
  type Json,
  keywords,
  outsideTools,
  type Target,
  tell,
  unrepresentable,
} from "./context.js";
import { toPattern } from "./pattern.js";

const SAFE = Number.MAX_SAFE_INTEGER;

/** The type and the bounds of each kind of number. */
const NUMBERS: Readonly<
  Record<string, readonly [type: string, low: number, high: number] | undefined>
> = {
  number: ["number", -Infinity, Infinity],
  finite: ["number", -Infinity, Infinity],
  integer: ["integer", -Infinity, Infinity],
  "safe-integer": ["integer", -SAFE, SAFE],
  "natural-number": ["integer", 0, Infinity],
  "array-length": ["integer", 0, SAFE],
  "time-value": ["integer", -MAX_TIME, MAX_TIME],
  duration: ["number", -SAFE, SAFE],
  "byte-size": ["integer", 0, SAFE],
};

/** The unit of the result, for the parsers that scale a number. */
const UNITS: Readonly<Record<string, string>> = { duration: "milliseconds", "byte-size": "bytes" };

const FORMATS: Readonly<Record<string, string | undefined>> = {
  "iso-date": "date",
  "iso-date-time": "date-time",
};

/** Of an email address. The format alone also admits quoted names, which HTML does not. */
const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";

/** In OpenAPI 3.0, the exclusive keyword is a flag beside the inclusive one. */
function exclusive(side: "minimum" | "maximum", bound: number, target: Target): Json {
  if (!Number.isFinite(bound)) return {};
  const keyword = side === "minimum" ? "exclusiveMinimum" : "exclusiveMaximum";
  return target === "openapi-3.0" ? { [side]: bound, [keyword]: true } : { [keyword]: bound };
}

function numberSchema(
  node: Node,
  [type, floor, ceiling]: readonly [string, number, number],
  { isInput, isTools, target }: Context,
): Json {
  const { options } = node;
  // A model is told that a number cannot be negative, but not of limits that nobody would reach.
  const limit = node.def.maxNumber === SAFE ? SAFE : Infinity;
  const [low, high] = isTools
    ? [floor === 0 ? 0 : -Infinity, Infinity]
    : [Math.max(floor, -limit), Math.min(ceiling, limit)];
  const unit = hasOwn(UNITS, node.def.id) && UNITS[node.def.id];
  // A number is in the `unit`, and the bounds are not.
  const isScaled = isInput && unit && getOption(options, "unit");
  const scale = isScaled
    ? (node.def.attempt(
        createNode(node.def, { ...options, min: null, max: null, above: null, below: null }),
        1,
        createScope(),
      ) as number)
    : 1;
  const bound = (key: string, otherwise: number): number =>
    Number(getOption(options, key) ?? otherwise) / scale;
  const [minimum, above] = [Math.max(low / scale, bound("min", low)), bound("above", -Infinity)];
  const [maximum, below] = [Math.min(high / scale, bound("max", high)), bound("below", Infinity)];
  const schema = keywords({
    type,
    ...(above >= minimum ? exclusive("minimum", above, target) : { minimum }),
    ...(below <= maximum ? exclusive("maximum", below, target) : { maximum }),
    multipleOf: getOption(options, "multipleOf"),
  });
  if (!isTools) return schema;
  return tell(schema, unit && `In ${(getOption(options, "unit") as string | undefined) ?? unit}.`);
}

/** The length constraints, under the names that a type of JSON has for them. */
export function lengthsOf(options: Options, minKey: string, maxKey: string): Json {
  return keywords({
    [minKey]: Math.ceil(leastLength(options)) || undefined,
    [maxKey]: Math.floor(Number(getOption(options, "maxLength") ?? Infinity)),
  });
}

function stringSchema({ def, options }: Node, context: Context): Json {
  const expression = getOption(options, "pattern") as RegExp | undefined;
  const format = (getOption(options, "format") as Partial<Format> | undefined)?.["~format"];
  const lengths = lengthsOf(options, "minLength", "maxLength");
  const own = expression && toPattern(expression);
  const keyword = format && (FORMATS[format] ?? format);
  if (context.isTools) {
    const isLengthy = own || (lengths.minLength as number) > 1;
    return tell(
      keywords({ type: "string", ...lengths, format: keyword, pattern: own }),
      expression && !own && `It must match ${String(expression)}.`,
      getOption(options, "format") && !format && "It must have a format that is not shown here.",
      (def.kind === "parser" || getOption(options, "denyBlank")) && !format && "Not blank.",
      def.kind === "parser" && isLengthy && "No white space at either end.",
    );
  }
  if (expression && !own) unrepresentable(`the pattern ${String(expression)}`, context);
  const trims = context.isInput && def.kind === "parser";
  const patterns = [
    own,
    format === "email" && `^[a-zA-Z0-9.!#$%&'*+/=?^_\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`,
    // The constraints hold for the trimmed text.
    trims && (own || (lengths.minLength as number) > 1)
      ? "^\\S(?:[\\s\\S]*\\S)?$"
      : (trims || getOption(options, "denyBlank")) && !format && "\\S",
  ].filter(Boolean);
  const [pattern, ...others] = patterns;
  return keywords({
    type: "string",
    ...lengths,
    format: keyword,
    pattern,
    allOf: others.length ? others.map((each) => ({ type: "string", pattern: each })) : undefined,
  });
}

const DATE_BOUNDS: Readonly<Record<string, string>> = {
  min: "Not before",
  max: "Not after",
  above: "After",
  below: "Before",
};

/** What JSON has only as text, which a parser reads. */
function textSchema(node: Node, context: Context): Json {
  const { def, options, settings } = node;
  const { isInput, strict } = context;
  const keepsText = getOption(options, "keepText");
  const isParser = def.kind === "parser";
  const readsText = isParser ? def.readsText || !strict : def.isJson;
  if (!((isParser && keepsText) || (isInput && readsText)))
    return unrepresentable(def.name, context);
  if (def.id === "url" && !isParser)
    return context.isTools
      ? tell({ type: "string" }, "An absolute URL.")
      : { type: "string", format: "uri" };
  if (def.id === "url" && context.isTools) {
    return tell(
      { type: "string" },
      `An absolute URL that starts with ${(settings as { protocols: string[] }).protocols.join(" or ")}`,
    );
  }
  if (def.id === "url") {
    const protocols = (settings as { protocols: string[] }).protocols
      .join("|")
      .replace(/[+.]/g, "\\$&");
    return isInput
      ? { type: "string", format: "uri", pattern: `^(?:${protocols})` }
      : { type: "string" };
  }
  const bounds = Object.keys(DATE_BOUNDS).filter((key) => getOption(options, key) !== undefined);
  const isBounded = bounds.length > 0;
  if (def.id === "big-int") {
    return isBounded
      ? numberSchema(node, ["integer", -SAFE, SAFE], context)
      : context.isTools
        ? tell({ type: "string" }, "A whole number, in digits.")
        : { type: "string", pattern: "^-?[0-9]{1,1000}$" };
  }
  const schema = { type: "string", format: "date-time" };
  if (context.isTools)
    return tell(
      schema,
      ...bounds.map((key) => `${DATE_BOUNDS[key]} ${showTime(options[key] as number)}.`),
    );
  return isBounded ? unrepresentable("the bounds of a date", context, schema) : schema;
}

/** The schema of a leaf or a parser that has no contents. */
export function leafSchema(node: Node, context: Context): Json {
  const { id } = node.def;
  // JSON has no such number, and writes it as `null`.
  const mayBeInfinite =
    getOption(node.options, "allowInfinity") && (!node.def.isJson || node.def.kind === "parser");
  if (!context.isInput && !context.isTools && mayBeInfinite)
    return unrepresentable("Infinity", context);
  const number = hasOwn(NUMBERS, id) && NUMBERS[id];
  if (number) return numberSchema(node, number, context);
  if (context.isTools && ["value", "object", "anything"].includes(id))
    outsideTools("a value of any type", "use a union of the types that are meant", context);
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
