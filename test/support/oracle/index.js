/*
 * A slow and obvious interpreter of recipes, written from the docs. It shares no code with the package,
 * and knows nothing of dry runs, memos or generated code.
 */
import { Recipe, shown, UserFunction } from "../recipes.js";
import { CONTAINERS, isObject, within } from "./containers.js";
import { nestedForm } from "./form.js";
import { LEAVES, trim } from "./leaves.js";
import { union } from "./union.js";
import { refusal, taken, Unsettled } from "./verdicts.js";

export { Unsettled };

/** What a function of the user's gives where the question is only whether a value can fit. */
const UNKNOWN = Symbol("unknown");

const fills = (options) =>
  "default" in options || !!(options.makeDefault ?? options.defaultInput ?? options.isOptional);

/** The recipe of a shape that `extend`, `pick` or `omit` makes, or else the recipe itself. */
function spelledOut(recipe) {
  const { name, args, bound } = recipe;
  if (!["extend", "pick", "omit"].includes(name)) return recipe;
  const [base, more] = args;
  const rules = Object.entries(optionsOf(base)).filter(
    ([key, value]) =>
      !/default|isOptional|fallback/i.test(key) ||
      (key === "defaultInput" && shown(value) === "{}"),
  );
  const fields =
    name === "extend"
      ? Object.entries({ ...base.args[0], ...more })
      : Object.entries(base.args[0]).filter(([key]) => more.includes(key) === (name === "pick"));
  return new Recipe("shape", [Object.fromEntries(fields), Object.fromEntries(rules)], bound);
}

function optionsOf(recipe) {
  const { name, args, bound } = spelledOut(recipe);
  if (name === "looseKeys") return { ...optionsOf(args[0]), ...bound };
  return { ...(["shape", "arrayOf", "recordOf"].includes(name) && args[1]), ...bound };
}

function refine([inner, rule, third], value, _, context) {
  const { path = [], needs } = typeof third === "object" ? third : {};
  const verdict = context.handOn(inner, value);
  const isSettled =
    verdict.ok || (needs && verdict.good && !verdict.issues.some(([, key]) => needs.includes(key)));
  if (!isSettled) return verdict;
  let subject = context.isItself ? value : verdict.value;
  if (needs) {
    const entries = verdict.ok ? Object.entries(verdict.value) : verdict.good;
    subject = Object.fromEntries(entries.filter(([key]) => needs.includes(key)));
    if (context.isItself) for (const key in subject) subject[key] = value[key];
  }
  if (context.holds(rule, subject)) return verdict;
  return { ok: false, issues: [...(verdict.issues ?? []), ["custom", ...path]] };
}

function transform([inner, action], value, _, context) {
  if (context.exact) return refusal("type");
  const verdict = context.handOn(inner, value);
  try {
    return verdict.ok ? { ...verdict, value: context.call(action, verdict.value) } : verdict;
  } catch {
    return refusal("custom");
  }
}

function pipe([first, second], value, _, context) {
  const asFirst = context.isItself && context.handOn(first, value);
  if (context.exact) return !asFirst || asFirst.ok ? context.handOn(second, value) : asFirst;
  const verdict = context.handOn(first, value);
  if (!verdict.ok || verdict.value === UNKNOWN) return verdict;
  const next = context.judge(second, verdict.value);
  return { ...next, converts: verdict.converts, isMissing: next.isMissing && trim(value) == null };
}

function optional([inner], value, options, context) {
  if (value === undefined && !(context.exact && fills(options))) return taken(undefined);
  if (value === undefined) return refusal("missing");
  const verdict = context.under({ isUnfilled: true }).handOn(inner, value);
  const hasOwnDefault = fills(options) && !context.isUnfilled;
  return verdict.isMissing && !hasOwnDefault && !context.exact
    ? taken(undefined, verdict.converts)
    : verdict;
}

function parseJson([inner], value, _, context) {
  if (typeof value !== "string" || context.exact) return context.handOn(inner, value);
  if (!value.trim()) return context.handOn(inner, undefined);
  if (context.strict) return refusal("type");
  if (/\d{16}/.test(value)) throw new Unsettled("a long number");
  let json;
  try {
    json = JSON.parse(value.trim());
  } catch {
    return refusal("type");
  }
  return { ...context.judge(inner, json), converts: true };
}

function nullable([inner], value, options, context) {
  if (value === null) return taken(null);
  const verdict = context.handOn(inner, value);
  const isBlank = typeof value === "string" && verdict.isMissing;
  return isBlank && !fills(options) && !context.isUnfilled && !context.exact
    ? taken(null, true)
    : verdict;
}

function parseForm([inner], value, _, context) {
  const isForm = value instanceof URLSearchParams || (isObject(value) && !(value instanceof Date));
  if (!isForm || context.exact) return context.handOn(inner, value);
  const { data, doubts } = nestedForm(inner.args[0], value);
  if (!doubts.length) return { ...context.handOn(inner, data), converts: true };
  // The other fields are still judged, with no rule around them.
  const others = context.handOn(inner, data).issues ?? [];
  const issuesAt = (field) =>
    doubts.includes(field) ? [["ambiguous", field]] : others.filter(([, key]) => key === field);
  return { ok: false, issues: Object.keys(inner.args[0]).flatMap(issuesAt) };
}

const WRAPPERS = {
  parseForm,
  union,
  refine,
  transform,
  pipe,
  optional,
  parseJson,
  nullable,
  // An object that occurs again may be walked only the first time.
  lazy: ([inner], value, _, context) =>
    context.under(context.hasMet(inner, value) && { mayBeSkipped: true }).handOn(inner, value),
  asIs([inner], value, _, context) {
    const verdict = context.under({ exact: true, isItself: true }).handOn(inner, value);
    return verdict.ok ? taken(value) : verdict;
  },
};

/** What the options give for a missing value, if anything. */
function fillIn(recipe, value, options, context) {
  if ("default" in options) return taken(options.default);
  if (options.makeDefault) return taken(context.call(options.makeDefault));
  if (options.defaultInput != null && options.defaultInput !== value) {
    return { ...context.judge(recipe, options.defaultInput, options), converts: false };
  }
  return options.isOptional ? taken(null) : undefined;
}

/** Whether a refused value is one that the options would give, which `asIs` takes too. */
function isSubstitute(value, options) {
  if ("fallback" in options && Object.is(value, options.fallback)) return true;
  if ("default" in options) return shown(value) === shown(options.default);
  return value === null && options.isOptional && !options.makeDefault && !options.defaultInput;
}

/** Where a value stands: what reaches it from outside, and the list that calls are added to. */
class Context {
  calls = [];
  #seen;

  constructor(seen = new Map()) {
    this.#seen = seen;
  }

  under(settings) {
    return Object.assign(new Context(this.#seen), this, settings);
  }

  /** Whether a schema has met this object before. */
  hasMet(schema, value) {
    if (this.isHypothetical || Object(value) !== value) return false;
    const objects = this.#seen.get(schema) ?? new Set();
    const isAgain = objects.has(value);
    this.#seen.set(schema, objects.add(value));
    return isAgain;
  }

  call({ name, action }, value) {
    if (this.isHypothetical) return UNKNOWN;
    this.calls.push({ line: `${name}(${shown(value)})`, isOptional: this.mayBeSkipped });
    return action(value);
  }

  holds(rule, value) {
    return !!this.call(rule, value);
  }

  keep(calls, change) {
    this.calls.push(...calls.map((call) => ({ ...call, ...change })));
  }

  /** A verdict whose calls are kept apart. */
  apart(recipe, value) {
    const context = this.under({ calls: [], isInUnion: true });
    return { verdict: context.handOn(recipe, value), calls: context.calls };
  }

  /** Whether the value would be taken if every function of the user's were willing. */
  canFit(recipe, value) {
    return this.under({ isHypothetical: true }).handOn(recipe, value).ok;
  }

  takesMissing(recipe) {
    const inputs = within(recipe);
    const unfilled = inputs.flatMap((each) => (each.name === "asIs" ? within(each.args[0]) : []));
    return inputs.some(
      (each) => each.name === "optional" || (fills(optionsOf(each)) && !unfilled.includes(each)),
    );
  }

  /** The verdict on a part of a value, or on a new one. */
  judge(recipe, value, options) {
    return this.under({ isUnfilled: false }).handOn(recipe, value, options);
  }

  refuse(recipe, value, code) {
    return this.under({ isUnfilled: false }).#settle(
      recipe,
      value,
      optionsOf(recipe),
      refusal(code),
    );
  }

  /** The verdict on the value in hand. */
  handOn(recipe, value, options = recipe instanceof Recipe && optionsOf(recipe)) {
    if (recipe instanceof UserFunction) return this.#foreign(recipe, value);
    const { name, args } = spelledOut(recipe);
    const strict = this.exact || (options.strict ?? this.strict);
    const context = this.under({ strict, locale: options.locale ?? this.locale });
    const keepsNull = name === "nullable" && value === null;
    const waits = name in WRAPPERS && (this.isUnfilled || this.exact);
    const first = this.calls.length;
    const verdict =
      value == null && fills(options) && !keepsNull && !waits
        ? refusal("missing")
        : (LEAVES[name] ?? CONTAINERS[name] ?? WRAPPERS[name])(args, value, options, context);
    // A member that is sure to fall back need not go on to the functions of its other parts.
    if (!verdict.ok && this.isInUnion && ("fallback" in options || verdict.isMissing))
      this.keep(this.calls.splice(first), { isOptional: true });
    return verdict.ok ? verdict : this.#settle(recipe, value, options, verdict);
  }

  #settle(recipe, value, options, verdict) {
    if (this.exact) return isSubstitute(value, options) ? taken(value) : verdict;
    if (verdict.isMissing && this.isUnfilled) return verdict;
    const filled = verdict.isMissing && fillIn(recipe, value, options, this);
    if (filled) return filled;
    return "fallback" in options ? taken(options.fallback, true) : verdict;
  }

  #foreign(action, value) {
    try {
      const result = this.call(action, value);
      const isSame = result === UNKNOWN || Object.is(result, value);
      return this.exact && !isSame
        ? refusal(value == null ? "missing" : "type")
        : taken(result, !isSame);
    } catch {
      return refusal("custom");
    }
  }
}

/** The options of a call win over bound ones, also among the ways to fill in a missing value. */
function layOver(bound, given = {}) {
  const options = { ...bound };
  if (given.defaultInput) delete options.makeDefault;
  if (given.defaultInput ?? given.makeDefault) delete options.default;
  return { ...options, ...given };
}

/** The verdict on a value, and the calls of users' functions, some of which are optional. */
export function interpret(recipe, value, given) {
  const context = new Context();
  return {
    verdict: context.handOn(recipe, value, layOver(optionsOf(recipe), given)),
    calls: context.calls,
  };
}
