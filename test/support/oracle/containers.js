/* The builders that go into a value, from the docs alone. */
import { trim } from "./leaves.js";
import { Unsettled, refusal, taken, together } from "./verdicts.js";

export const isObject = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isRequest = (value) => value instanceof URLSearchParams;
const isList = ({ name }) => ["arrayOf", "tuple", "ensureArray", "parseArray"].includes(name);
const loosely = (key) => key.replace(/[\s_-]/g, "").toLowerCase();
const itemsOf = (entries) => entries.map(([, item]) => item);

/** A recipe, and those that its wrappers hand the value to, or whose result they give. */
export function within(recipe, side = "input") {
  const { name, args } = recipe;
  let inner = [];
  if (name === "union") inner = args;
  if (name === "pipe") inner = [side === "input" ? args[0] : args.at(-1)];
  if (["lazy", "optional", "nullable", "refine", "asIs", "parseForm"].includes(name))
    inner = [args[0]];
  if (name === (side === "input" ? "transform" : "parseJson")) inner = [args[0]];
  return [recipe, ...inner.flatMap((each) => within(each, side))];
}

export const endsOf = (recipe) => within(recipe).filter((each) => within(each).length === 1);

/** A field's verdict on what a request has under its key. */
function judgeEntry(field, values, context) {
  const ends = endsOf(field);
  const list = ends.find(isList);
  if (values.length > 1)
    return list ? context.judge(field, values) : context.refuse(field, values, "ambiguous");
  if (ends.some((end) => isList(end) && end.name !== list.name))
    throw new Unsettled("lists of two kinds");
  if (!list || list.name === "parseArray") return context.judge(field, values[0]);
  const singles = ends.filter((end) => !isList(end) && context.canFit(end, values[0]));
  const listFits = ends.some((end) => isList(end) && context.canFit(end, values));
  const isSingle = singles.some(({ name }) => /oneOf/i.test(name)) || (singles.length && !listFits);
  return context.judge(field, isSingle ? values[0] : values);
}

/** The keys of an object or a request, and how to read and to judge what is under one. */
function open(value, context) {
  if (!isRequest(value)) {
    // What a class supplies counts, and what `Object.prototype` does is absent.
    const read = (key) =>
      Object.hasOwn(value, key) || (key !== "__proto__" && value[key] !== {}[key])
        ? value[key]
        : undefined;
    return {
      keys: Object.keys(value),
      read,
      judge: (field, key) => context.judge(field, read(key)),
    };
  }
  return {
    keys: Object.keys(Object.fromEntries(value)),
    read: (key) =>
      value.getAll(key).length > 1 ? value.getAll(key) : (value.get(key) ?? undefined),
    judge: (field, key) =>
      value.has(key) ? judgeEntry(field, value.getAll(key), context) : context.judge(field),
  };
}

/** A request in which the entries `ids[]` are those of the list `ids`. */
function withoutBrackets(request, fields) {
  const lists = Object.keys(fields).filter((key) => endsOf(fields[key]).some(isList));
  if (lists.some((key) => request.has(`${key}[]`) && fields[key].name !== "arrayOf"))
    throw new Unsettled("an item for another list");
  return new URLSearchParams(
    [...request].map(([name, value]) => [lists.find((key) => name === `${key}[]`) ?? name, value]),
  );
}

function shape([fields], value, { partial, unknownKeys }, context, isLoose) {
  if (!isObject(value)) return refusal(value == null ? "missing" : "type");
  const names = Object.keys(fields);
  const isBuiltIn = [Map, Set, Date, RegExp, URL].some((Class) => value instanceof Class);
  const hasNoField = isBuiltIn && names.length && !names.some((name) => name in value);
  const converts = isRequest(value) && names.length > 0;
  if (converts && context.exact) return refusal("type");
  const { keys, read, judge } = open(converts ? withoutBrackets(value, fields) : value, context);
  if (isLoose && converts && keys.some((key) => key.endsWith("[]")))
    throw new Unsettled("a loose key of a list");
  const known = new Set(Object.keys(fields));
  const parts = Object.entries(fields).flatMap(([key, field]) => {
    const looks = isLoose && !context.exact && read(key) === undefined;
    const alike = keys.filter((each) => looks && loosely(each) === loosely(key));
    for (const each of alike) known.add(each);
    const present = alike.filter((each) => read(each) !== undefined);
    if (present.slice(1).some((each) => !Object.is(read(each), read(present[0]))))
      return [[key, context.refuse(field, read(present[0]), "ambiguous")]];
    const name = present[0] ?? key;
    if (partial && read(name) === undefined) return [];
    const verdict = judge(field, name);
    const omits = within(field, "output").some((each) => each.name === "optional");
    return [[key, { ...verdict, isLeftOut: verdict.ok && verdict.value === undefined && omits }]];
  });
  const others = keys.filter((key) => !known.has(key));
  if (unknownKeys === "deny") parts.push(...others.map((key) => [key, refusal("unknown-key")]));
  if (unknownKeys === "keep") parts.push(...others.map((key) => [key, taken(read(key))]));
  const verdict = together(
    parts.filter(([, part]) => !part.isLeftOut),
    Object.fromEntries,
    converts,
  );
  if (verdict.ok && hasNoField) return refusal("type");
  const missesTag = parts.some(
    ([key, { ok }]) => !ok && Object.hasOwn(fields, key) && /oneOf/i.test(fields[key].name),
  );
  return {
    ...verdict,
    converts: verdict.converts || parts.some(([, part]) => part.converts),
    missesTag,
  };
}

function list(value, { minLength, maxLength, denyEmpty }, judgeItems) {
  if (!Array.isArray(value)) return refusal(value == null ? "missing" : "type");
  const { length } = value;
  return length < minLength || length > maxLength || (denyEmpty && !length)
    ? refusal("length")
    : judgeItems();
}

function arrayOf([item], value, options, context) {
  return list(value, options, () =>
    together(
      value.map((each, index) => [index, context.judge(item, each)]),
      itemsOf,
    ),
  );
}

function tuple([items], value, options, context) {
  const least = context.exact
    ? items.length
    : items.findLastIndex((item) => !context.takesMissing(item)) + 1;
  return list(value, { minLength: least, maxLength: items.length }, () =>
    together(
      items.map((item, index) => [index, context.judge(item, value[index])]),
      itemsOf,
    ),
  );
}

function ensureArray(_, value, options, context) {
  return options.ensureItem
    ? arrayOf([options.ensureItem], value, options, context)
    : list(value, options, () => taken(value));
}

function parseArray(_, value, options, context) {
  const input = trim(value);
  if (input == null || Array.isArray(input) || context.strict)
    return ensureArray(_, input, options, context);
  if (
    (typeof input === "string" && input.startsWith("[")) ||
    (Object.hasOwn(input, 0) && isObject(input))
  )
    throw new Unsettled("a list in another form");
  const items = typeof input === "string" ? input.split(",").map((item) => item.trim()) : [input];
  return { ...ensureArray(_, items, options, context), converts: true };
}

/** Its `ensureKey` is `parseString`, if it has one. */
function recordOf([item], value, { ensureKey }, context) {
  if (!isObject(value) || value instanceof Date) return refusal(value == null ? "missing" : "type");
  if (isRequest(value) && context.exact) return refusal("type");
  const { keys, judge } = open(value, context);
  if (ensureKey && keys.some((key) => key && key !== key.trim()))
    throw new Unsettled("a key that changes");
  const parts = keys.map((key) => [key, ensureKey && !key ? refusal("missing") : judge(item, key)]);
  return together(parts, Object.fromEntries, isRequest(value));
}

export const CONTAINERS = {
  shape,
  looseKeys: ([inner], value, options, context) => shape(inner.args, value, options, context, true),
  arrayOf,
  tuple,
  ensureArray,
  parseArray,
  recordOf,
};
