/* The schema of a string. */
import { leastLength } from "../../lib/arguments/constraints/length.js";
import type { Format } from "../../lib/arguments/constraints/string.js";
import { type Options, getOption } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { type Json, keywords, type Context, unrepresentable } from "./context.js";
import { toPattern } from "./pattern.js";

/** The formats that JSON Schema has another name for. */
const FORMAT_NAMES: Readonly<Record<string, string | undefined>> = {
  "iso-date": "date",
  "iso-date-time": "date-time",
};

/** HTML's rule for an email address. The `email` format alone also accepts quoted names. */
const DOMAIN_LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
const EMAIL = `^[a-zA-Z0-9.!#$%&'*+/=?^_\`{|}~-]+@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})*$`;

const TRIMMED = "^\\S(?:[\\s\\S]*\\S)?$";
const NOT_BLANK = "\\S";

/** The length constraints as keywords, such as `minItems` and `maxItems`. */
export function lengthsOf(options: Options, minKey: string, maxKey: string): Json {
  return keywords({
    [minKey]: Math.ceil(leastLength(options)) || undefined,
    [maxKey]: Math.floor(Number(getOption(options, "maxLength") ?? Infinity)),
  });
}

/** The keywords for a string's own constraints. A pattern or a format that has none is left out. */
export function stringKeywords({ options }: Node): Json {
  const expression = getOption(options, "pattern") as RegExp | undefined;
  const format = (getOption(options, "format") as Partial<Format> | undefined)?.["~format"];
  return keywords({
    type: "string",
    ...lengthsOf(options, "minLength", "maxLength"),
    format: format && (FORMAT_NAMES[format] ?? format),
    pattern: expression && toPattern(expression),
  });
}

/** Whether white space at the ends could satisfy the keywords, although a parser trims it first. */
export function dependsOnTrimming({ pattern, minLength }: Json): boolean {
  return !!pattern || (minLength as number) > 1;
}

export function stringSchema(node: Node, context: Context): Json {
  const schema = stringKeywords(node);
  const expression = getOption(node.options, "pattern") as RegExp | undefined;
  if (expression && !schema.pattern) unrepresentable(`the pattern ${String(expression)}`, context);

  const patterns = schema.pattern ? [schema.pattern] : [];
  if (schema.format === "email") patterns.push(EMAIL);
  const isTrimmed = context.isInput && node.def.kind === "parser";
  const deniesBlank = isTrimmed || getOption(node.options, "denyBlank");
  if (isTrimmed && dependsOnTrimming(schema)) patterns.push(TRIMMED);
  else if (deniesBlank && !schema.format) patterns.push(NOT_BLANK);

  // A schema has room for one pattern.
  const [pattern, ...others] = patterns;
  const allOf = others.map((each) => ({ type: "string", pattern: each }));
  return keywords({ ...schema, pattern, allOf: allOf.length ? allOf : undefined });
}
