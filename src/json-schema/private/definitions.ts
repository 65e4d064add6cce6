/* The definitions of lazy schemas. Each is written once, and is referred to with `$ref`. */
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { getOption } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { mapAt } from "../../lib/values/maps.js";
import type { Context, Json, Target } from "./context.js";

/** Stops a `lazy` that makes a new schema each time. */
const MAX_DEFINITIONS = 1000;

export class Definitions {
  readonly #path: readonly string[];
  /**
   * The names given so far. The outer key is the context, and the inner one a node or the function
   * passed to `lazy`.
   */
  readonly #names = new Map<unknown, unknown>();
  readonly #pending = new Map<string, [node: Node, context: Context]>();
  /** The lazy schemas at the root that have been written out. */
  readonly #expanded = new Set<unknown>();

  constructor(target: Target) {
    this.#path = {
      "draft-2020-12": ["$defs"],
      "draft-07": ["definitions"],
      "openapi-3.0": ["components", "schemas"],
    }[target];
  }

  /** Returns a `$ref` for a lazy schema, and queues its definition if it is new. */
  refer(lazy: Node, context: Context): Json {
    const [child] = lazy.def.children!(lazy) as [Node];
    const { lazySource } = lazy.def;
    // The root is written out, because tools look for its `type` and do not follow a reference.
    const isNewAtRoot = !context.path.length && !this.#expanded.has(lazySource);
    if (isNewAtRoot && this.#expanded.size < MAX_DEFINITIONS) {
      this.#expanded.add(lazySource);
      return context.convert(child, context);
    }
    const { strict, hidden, isAsIs, forbidsDefaults } = context;
    const known = mapAt<string>(this.#names, [strict, hidden, isAsIs, forbidsDefaults].join());
    const name = known.get(child) ?? known.get(lazySource) ?? this.#add(lazy, child, context);
    known.set(child, name).set(lazySource, name);
    return { $ref: `#/${this.#path.join("/")}/${name}` };
  }

  #add(lazy: Node, child: Node, context: Context): string {
    if (this.#pending.size === MAX_DEFINITIONS)
      usageError("What lazy's function gives", "the same schema each time");
    // Readers of an OpenAPI document see these names, so the `name` option is used. Only some
    // characters are allowed.
    const own =
      context.target === "openapi-3.0" && (getOption(lazy.options, "name") as string | undefined);
    const wanted = own ? own.replace(/[^\w.-]/g, "_") : `schema${this.#pending.size + 1}`;
    let name = wanted;
    for (let count = 2; this.#pending.has(name); count++) name = `${wanted}_${count}`;
    // No validator applies a default that is behind a reference.
    this.#pending.set(name, [child, { ...context, reachesDefault: false }]);
    return name;
  }

  /** Converts all the definitions, and returns them under the target's keyword, such as `$defs`. */
  write(): Json {
    const entries: [string, Json][] = [];
    // Converting one definition may add others, which this loop then reaches too.
    for (const [name, [node, context]] of this.#pending)
      entries.push([name, context.convert(node, context)]);
    return entries.length
      ? this.#path.reduceRight<Json>(
          (inner, key) => ({ [key]: inner }),
          Object.fromEntries(entries),
        )
      : {};
  }
}
