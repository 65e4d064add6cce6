import { reportOf } from "../../../lib/engine/failure.js";
import type { FullLeafDef } from "../../../lib/engine/leaf.js";
import type { Attempt, Node, DefKind } from "../../../lib/engine/node.js";
import { prepare, attemptItem } from "../../../lib/engine/prepared.js";
import { onMissing } from "../../../lib/engine/queries.js";
import { childScope, failed, Mode, type Scope, createScope } from "../../../lib/engine/scope.js";
import { MAX_INLINE_DEPTH, MAX_INLINE_NODES, wrongKindTest } from "./container-tests.js";
import { leafTest } from "./leaf-tests.js";
import { Source } from "./source.js";

/** A step from one scope to the next. `null` stands for the node of the call. */
type Step = readonly [node: Node | null, levels: number, set: number, clear: number];

/** A place in the generated function where a value is tried. */
export interface Site {
  /** The variable that has the value, and gets the result. */
  readonly v: string;
  /** An expression for the value's scope, which is made on first use. */
  readonly scope: string;
  readonly steps: readonly Step[];
  /** How many containers down it is. */
  readonly depth: number;
  /** Set in a union's dry run: a jump for a value that is plainly wrong, with no failure made. */
  readonly onMismatch?: string | undefined;
  /** What to run once the run has the failure. It ends in a jump. */
  readonly onFail: string;
}

export type Inside = Pick<Site, "scope" | "steps" | "depth" | "onMismatch">;

/** Writes the quick way for a node, and gives `false` where it has none. It ends in `else`. */
export type NodeWriter = (writer: Writer, node: Node, site: Site) => boolean;

/** The scope of the call, which a good value never needs. */
const OUTER = "(outer ??= begin())";

function scopeAt(outer: Scope, root: Node, steps: readonly Step[]): Scope {
  return steps.reduce(
    (scope, [node, levels, set, clear]) =>
      childScope(node ?? root, scope, levels, (scope.mode | set) & ~clear),
    outer,
  );
}

/** Inside a union's search, unions and users' functions are left to the interpreter. */
export function isInUnion({ run, mode }: Scope): boolean {
  return run.unionDepth > 0 || !!(mode & Mode.DryRun);
}

/**
 * Writes one function for a node and what is inside it. Any value that is not plainly right goes to
 * the interpreter, for that one part, so no getter and no function of the user's runs twice.
 */
export class Writer {
  readonly source: Source = new Source();
  readonly #root: Node;
  readonly #writers: Partial<Record<DefKind, NodeWriter>>;
  readonly #slowPathOf: (node: Node, isWritten: boolean) => Node;
  #scopes = 0;
  #nodesLeft = MAX_INLINE_NODES;

  /** `slowPathOf` gives the node that takes what the code for a node does not. */
  constructor(
    root: Node,
    writers: Partial<Record<DefKind, NodeWriter>>,
    slowPathOf: (node: Node, isWritten: boolean) => Node,
  ) {
    this.#root = root;
    this.#writers = writers;
    this.#slowPathOf = slowPathOf;
  }

  /** The function's text. Without `outer`, a bad value goes to `refuse`. */
  write(): string {
    const { source } = this;
    const onFail = `return refuse ? refuse(${source.call(reportOf, "outer.run.failure")}, node.options) : outer.run;`;
    source.add(
      `const begin = ${source.constant(createScope)};`,
      "function walk(node, value, outer, refuse) {",
    );
    source.add(`const inUnionSearch = outer !== undefined && ${source.call(isInUnion, "outer")};`);
    this.value(this.#root, { v: "value", scope: OUTER, steps: [], depth: 0, onFail });
    const scopes = Array.from({ length: this.#scopes }, (_, index) => `var scope${index};`);
    source.add("return value;", ...scopes, "}");
    return "walk";
  }

  /** An expression for a node. That of the call may have other options than it was compiled with. */
  node(node: Node, { steps }: Site): string {
    return steps.length ? this.source.constant(node) : "node";
  }

  /** The part of a site that the children of a node share. */
  inside(node: Node, site: Site, levels: number, set = 0, clear = 0): Inside {
    const { source } = this;
    const steps = [...site.steps, [site.steps.length ? node : null, levels, set, clear] as const];
    const scope = `(scope${this.#scopes++} ??= ${source.call(scopeAt, OUTER, "node", source.constant(steps))})`;
    return { scope, steps, depth: site.depth + levels, onMismatch: site.onMismatch };
  }

  /** The attempt of a node that has been written, for what its code leaves to the interpreter. */
  interpreter(node: Node): Attempt {
    return this.#slowPathOf(node, true).def.attempt;
  }

  /** A statement that takes the result of an attempt. */
  takeResult({ v, onFail }: Site, attempt: string): string {
    return `if (${this.source.call(failed, `${v} = ${attempt}`, "outer")}) ${onFail}`;
  }

  /** Writes the code for one value. */
  value(node: Node, site: Site): void {
    const { source } = this;
    const { v, scope, steps, depth, onMismatch } = site;
    const isRoot = !steps.length;
    const test = leafTest(source, node, v);
    // An iterator that an earlier member of a union has drawn from must be replaced.
    if (test)
      source.add(
        `if (!(${test}${node.def.kind === "leaf" && !(node.def as FullLeafDef).coerce ? " && !inUnionSearch" : ""}))`,
      );
    const hasRoom =
      this.#nodesLeft-- > 0 && depth < MAX_INLINE_DEPTH && steps.length < 4 * MAX_INLINE_DEPTH;
    source.add("{");
    const isWritten = !test && hasRoom && !!this.#writers[node.def.kind]?.(this, node, site);
    const prepared = prepare(this.#slowPathOf(node, isWritten || isRoot));
    if (prepared.hasFixedDefault && !isRoot)
      source.add(`if (${v} == null) ${v} = ${source.literal(prepared.fixedDefault)}; else`);
    if (onMismatch && onMissing(node) === "rejects")
      source.add(`if (${v} == null) ${onMismatch} else`);
    // A missing value may be filled in, and an integer type takes -0.
    const plainlyWrong =
      onMismatch && (test ? `${v} != null && ${v} !== 0` : wrongKindTest(source, node, v));
    if (plainlyWrong) source.add(`if (${plainlyWrong}) ${onMismatch} else`);
    const attempt = isRoot
      ? source.call(prepared.attempt, "node", v, scope)
      : source.call(attemptItem, source.constant(prepared), v, scope);
    source.add(this.takeResult(site, attempt), "}");
  }
}
