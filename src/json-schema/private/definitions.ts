/* What lazy schemas stand for. Each is written once, under a name. */
import { usageError } from "../../lib/arguments/options/usage-error.js";
import { getOption } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { mapAt } from "../../lib/values/maps.js";
import type { Context, Json, Target } from "./context.js";

/** A `lazy` that makes a new schema each time has no end. */
const MAX_DEFINITIONS = 1000;

export class Definitions {
  readonly #path: readonly string[];
  /** The name of each definition: by the context that it is for, then by its node and by its source. */
  readonly #names = new Map<unknown, unknown>();
  readonly #pending = new Map<string, [node: Node, context: Context]>();
  readonly #expanded = new Set<unknown>();

  constructor(target: Target) {
    this.#path = {
      "draft-2020-12": ["$defs"],
      "draft-07": ["definitions"],
      "openapi-3.0": ["components", "schemas"],
    }[target];
  }

  refer(lazy: Node, context: Context): Json {
    const [child] = lazy.def.children!(lazy) as [Node];
    const { lazySource } = lazy.def;
    // Tools want the type of the whole at the top, and not behind a reference.
    if (
      !context.path.length &&
      !this.#expanded.has(lazySource) &&
      this.#expanded.size < MAX_DEFINITIONS
    ) {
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
    // The names of an OpenAPI document's components are its readers' to see, and have few characters.
    const own =
      context.target === "openapi-3.0" && (getOption(lazy.options, "name") as string | undefined);
    const wanted = own ? own.replace(/[^\w.-]/g, "_") : `schema${this.#pending.size + 1}`;
    let name = wanted;
    for (let count = 2; this.#pending.has(name); count++) name = `${wanted}_${count}`;
    // No validator fills in a default that stands behind a reference.
    this.#pending.set(name, [child, { ...context, reachesDefault: false }]);
    return name;
  }

  /** The keyword that holds them all, if there are any. */
  write(): Json {
    const entries: [string, Json][] = [];
    // The map grows as it is read.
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
