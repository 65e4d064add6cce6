/*
 * A recipe is a schema as data: the name of an export, the arguments of a builder, and bound options.
 * Any build of the package can make the schema from it, and the oracle reads it as it is.
 */
import { inspect } from "node:util";
import fc from "fast-check";

/** Also tells the order of keys, and invalid dates, apart. */
export const shown = (value) =>
  inspect(value, { depth: null, breakLength: Infinity, compact: true });

export class Recipe {
  constructor(name, args, bound) {
    Object.assign(this, { name, args, bound });
  }

  /** For a builder. */
  of(...args) {
    return new Recipe(this.name, args);
  }

  with(options) {
    return Object.keys(options).length
      ? new Recipe(this.name, this.args, { ...this.bound, ...options })
      : this;
  }

  [fc.toStringMethod]() {
    return shown(this);
  }

  [inspect.custom]() {
    const call = this.args ? `(${this.args.map(shown).join(", ")})` : "";
    return `${this.name}${call}${this.bound ? `.with(${shown(this.bound)})` : ""}`;
  }
}

/** The recipe for an export, by its name. */
export const kit = new Proxy({}, { get: (_, name) => new Recipe(name) });

/** A function of the user's. */
export class UserFunction {
  constructor(name, action) {
    Object.assign(this, { name, action });
  }

  [inspect.custom]() {
    return this.name;
  }
}

/** Calls users' functions, and keeps a line for each call. */
export class Calls {
  lines = [];

  call({ name, action }, value) {
    this.lines.push(`${name}(${shown(value)})`);
    return action(value);
  }

  /** Gives the lines so far, and starts again. */
  take() {
    return this.lines.splice(0);
  }
}

/** A function that makes what recipes stand for. What they share, the schemas share too. */
export function builder(library, calls = new Calls()) {
  const built = new Map();

  function make({ name, args, bound }) {
    if (!library[name]) throw new RangeError(`The build has no ${name}`);
    const given = name === "lazy" ? [() => build(args[0])] : args?.map(build);
    const schema = given ? library[name](...given) : library[name];
    return bound ? schema.with(build(bound)) : schema;
  }

  function once(part, create) {
    if (!built.has(part)) built.set(part, create());
    return built.get(part);
  }

  function build(part) {
    if (part instanceof Recipe) return once(part, () => make(part));
    if (part instanceof UserFunction) return once(part, () => (value) => calls.call(part, value));
    if (Array.isArray(part)) return part.map(build);
    if (Object(part) !== part || Object.getPrototypeOf(part) !== Object.prototype) return part;
    return Object.fromEntries(Object.entries(part).map(([key, item]) => [key, build(item)]));
  }

  return build;
}
