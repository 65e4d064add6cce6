/* The types that look at a value as a whole, from the docs alone. Each gives a verdict of `verdicts.js`. */
import { Unsettled, refusal, taken } from "./verdicts.js";

function toNumber(value) {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : NaN;
  return toText(value) === null ? NaN : +value;
}

function toText(value) {
  const hasOwnText =
    typeof value !== "object" ||
    (typeof value.toString === "function" && value.toString !== Object.prototype.toString);
  try {
    return hasOwnText ? "" + value : null;
  } catch {
    return null;
  }
}

function toBigInt(value) {
  try {
    return BigInt(value);
  } catch {
    return null;
  }
}

const toWhole = (value) => Math.trunc(toNumber(value)) + 0;
const BOOLEANS = new Map([
  [true, true],
  ["true", true],
  [1, true],
  ["1", true],
  [false, false],
  ["false", false],
  [0, false],
  ["0", false],
]);

/** For each `ensure`, what is of its type, and what it makes of a value. */
const TYPES = {
  ensureString: [(value) => typeof value === "string", toText],
  ensureNumber: [(value) => typeof value === "number" && !Number.isNaN(value), toNumber],
  ensureFinite: [Number.isFinite, toNumber],
  ensureInteger: [Number.isInteger, toWhole],
  ensureSafeInteger: [Number.isSafeInteger, toWhole],
  ensureNaturalNumber: [(value) => Number.isInteger(value) && value >= 0, toWhole],
  ensureTimeValue: [(value) => Number.isInteger(value) && Math.abs(value) <= 8.64e15, toWhole],
  ensureBigInt: [(value) => typeof value === "bigint", toBigInt],
  ensureBoolean: [(value) => typeof value === "boolean", (value) => BOOLEANS.get(value)],
  ensureDate: [(value) => value instanceof Date && !Number.isNaN(+value), (value) => value],
  ensureValue: [() => true, (value) => value],
};

/** Numbers with a separator, as they are read with no locale, in English and in German. */
const SEPARATED = {
  "1.000": [1, 1, 1000],
  "1,000": ["ambiguous", 1000, 1],
  "1,234": ["ambiguous", 1234, 1.234],
  1.5: [1.5, 1.5, "type"],
};

function readNumber(text, locale) {
  if (/^-?\d{1,15}$/.test(text)) return +text;
  if (!/\d/.test(text)) return "type";
  if (!Object.hasOwn(SEPARATED, text)) throw new Unsettled(text);
  return SEPARATED[text][[undefined, "en", "de"].indexOf(locale)];
}

function readInteger(text, locale) {
  if (/[.,]/.test(text)) throw new Unsettled(text);
  const number = readNumber(text, locale);
  return typeof number === "number" ? number + 0 : number;
}

/** With seconds as its `unit`. */
function readDuration(input) {
  const [, count, unit] = /^(\d{1,9})(m?)$/.exec(input) ?? [];
  if (!count && /\d/.test(input)) throw new Unsettled(input);
  return count ? count * (unit ? 60_000 : 1000) : "type";
}

/** For each parser, what is of its type, and how it reads text and that. Text in place of a number is a code. */
const PARSERS = {
  parseNumber: [TYPES.ensureNumber[0], readNumber, (number) => number],
  parseInteger: [
    Number.isInteger,
    readInteger,
    (number) => (Number.isSafeInteger(number) ? number + 0 : readInteger(".")),
  ],
  parseDuration: [Number.isFinite, readDuration, (number) => readDuration(`${number}`)],
};

function constrain(value, converts, options, context) {
  if (typeof value === "object" && !(value instanceof Date)) return taken(value);
  const { min, max, above, below, multipleOf, minLength, maxLength, pattern, format } = options;
  if (value < min || value > max || value <= above || value >= below) return refusal("range");
  if (multipleOf && value % multipleOf !== 0) return refusal("range");
  if (value.length < minLength || value.length > maxLength) return refusal("length");
  if (options.denyBlank && !value.trim()) return refusal("length");
  if (pattern && !new RegExp(pattern).test(value)) return refusal("pattern");
  const isOurs = format?.name === "isIpv4";
  if (isOurs && !/^(\d\.){3}\d$/.test(value)) return refusal("pattern");
  if (format && !isOurs && !context.holds(format, value)) return refusal("pattern");
  return taken(value, converts);
}

function ensure([is, convert], value, options, context) {
  if (value == null) return refusal("missing");
  if (value === Infinity && options.allowInfinity) return taken(value);
  if (value === "Infinity" && options.allowInfinity && !context.strict)
    return taken(Infinity, true);
  if (context.strict && !is(value)) return refusal("type");
  const result = convert(value);
  return result != null && is(result)
    ? constrain(result, !is(value), options, context)
    : refusal("type");
}

function parse([is, read, take], value, options, context) {
  const input = trim(value);
  if (input == null) return refusal("missing");
  if (!is(input) && (context.strict || typeof input !== "string")) return refusal("type");
  if (Math.abs(is(input) && input) > 2 ** 53 && options.unit)
    throw new Unsettled("a huge duration");
  // To `is`, a duration is in milliseconds already.
  const result = !is(input) ? read(input, context.locale) : context.exact ? input : take(input);
  return typeof result === "string"
    ? refusal(result)
    : constrain(result, !is(input), options, context);
}

/** As a parser sees a value: blank text is missing. */
export function trim(value) {
  return typeof value === "string" ? value.trim() || null : value;
}

function parseString(_, value, options, context) {
  const input = trim(value);
  if (input == null) return refusal("missing");
  if (typeof input === "string")
    return context.exact && input !== value ? refusal("type") : taken(input);
  const isNumeric = typeof input === "bigint" || TYPES.ensureNumber[0](input);
  if (!isNumeric || context.strict) return refusal("type");
  const isUnsafe = Number.isInteger(input) && !Number.isSafeInteger(input);
  return isUnsafe ? refusal("range") : taken(String(input), true);
}

function parseOneOf([members], value, options, context) {
  if (members.includes(value)) return taken(value);
  const input = trim(value);
  if (input == null) return refusal("missing");
  const isSpelled = ["string", "number", "boolean"].includes(typeof input) && !context.strict;
  const member = members.find((each) => isSpelled && `${each}` === `${input}`.toLowerCase());
  return member === undefined ? refusal("type") : taken(member, true);
}

const passing = (isGood, value) =>
  isGood ? taken(value) : refusal(value == null ? "missing" : "type");

/** By the name of the export: `(args, value, options, context) => verdict`. */
export const LEAVES = {
  ...Object.fromEntries(
    Object.entries(TYPES).map(([name, type]) => [name, (_, ...rest) => ensure(type, ...rest)]),
  ),
  ...Object.fromEntries(
    Object.entries(PARSERS).map(([name, type]) => [name, (_, ...rest) => parse(type, ...rest)]),
  ),
  parseString,
  parseOneOf,
  oneOf: ([members], value) => passing(members.includes(value), value),
  instanceOf: ([Class], value) => passing(value instanceof Class, value),
  match([pattern], value, _, context) {
    if (pattern !== "nil | positive") return passing(context.holds(pattern, value), value);
    return passing(
      value == null || (["number", "bigint"].includes(typeof value) && value > 0),
      value,
    );
  },
};
