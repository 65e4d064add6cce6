import { reportOf } from "../../../lib/engine/failure.js";
import type { FullLeafDef } from "../../../lib/engine/leaf.js";
import type { Attempt, Node, DefKind } from "../../../lib/engine/node.js";
import { prepare, attemptItem } from "../../../lib/engine/prepared.js";
import { onMissing } from "../../../lib/engine/queries.js";
import { childScope, failed, Mode, type Scope, createScope } from "../../../lib/engine/scope.js";
import { wrongKindTest } from "./container-tests.js";
import { leafTest } from "./leaf-tests.js";
import { ROOM, MAX_INLINE_DEPTH, roomFor } from "./limits.js";
import { Source } from "./source.js";

/**
 * The arguments of one `childScope` call, with the `Mode` bits to set and to clear. A `null` node
 * stands for the root.
 */
type Step = readonly [node: Node | null, levels: number, set: number, clear: number];

/** A point in the generated function where a value is checked. */
export interface Site {
  /** The variable that holds the value, and is then assigned the result. */
  readonly v: string;
  /** An expression for the value's scope. The scope is created only when it is first needed. */
  readonly scope: string;
  readonly steps: readonly Step[];
  /** How many containers enclose the value. */
  readonly depth: number;
  /**
   * Set in a union's dry run: a jump to take for an obviously wrong value, without recording a
   * failure.
   */
  readonly onMismatch: string | undefined;
  /** The statement to run after a failure has been recorded. It ends in a jump. */
  readonly onFail: string;
}

export type Inside = Pick<Site, "scope" | "steps" | "depth" | "onMismatch">;

/**
 * Writes the fast path for a node, or returns `false` if it has none. The code must end in `else`,
 * because the call to the interpreter follows it.
 */
export type NodeWriter = (writer: Writer, node: Node, site: Site) => boolean;

/** The scope of the call. It is created on demand, since a good value never needs it. */
const OUTER = "(outer ??= begin())";

function scopeAt(outer: Scope, root: Node, steps: readonly Step[]): Scope {
  return steps.reduce(
    (scope, [node, levels, set, clear]) =>
      childScope(node ?? root, scope, levels, (scope.mode | set) & ~clear),
    outer,
  );
}

/**
 * Whether a union is trying its members. Generated code then leaves unions and users' functions to
 * the interpreter.
 */
export function isInUnion({ run, mode }: Scope): boolean {
  return run.unionDepth > 0 || !!(mode & Mode.DryRun);
}

/**
 * Writes one function for a node and the nodes inside it. When a value misses the fast path, the
 * interpreter checks that value alone, so no getter or user's function runs twice.
 */
export class Writer {
  readonly source: Source = new Source();
  readonly #root: Node;
  readonly #writers: Partial<Record<DefKind, NodeWriter>>;
  readonly #slowPathOf: (node: Node, isWritten: boolean) => Node;
  #scopes = 0;
  #roomLeft = ROOM;

  /** `slowPathOf` returns the node that checks the values which miss a node's fast path. */
  constructor(
    root: Node,
    writers: Partial<Record<DefKind, NodeWriter>>,
    slowPathOf: (node: Node, isWritten: boolean) => Node,
  ) {
    this.#root = root;
    this.#writers = writers;
    this.#slowPathOf = slowPathOf;
  }

  /**
   * Writes the function and returns its name. It is called with `outer` by a parent node, or with
   * `onReject` by the public function.
   */
  write(): string {
    const { source } = this;
    const onFail = `return onReject ? onReject(${source.call(reportOf, "outer.run.failure")}, node.options) : outer.run;`;
    source.add(
      `const begin = ${source.constant(createScope)};`,
      "function walk(node, value, outer, onReject) {",
    );
    source.add(`const inUnionSearch = outer !== undefined && ${source.call(isInUnion, "outer")};`);
    this.value(this.#root, {
      v: "value",
      scope: OUTER,
      steps: [],
      depth: 0,
      onMismatch: undefined,
      onFail,
    });
    const scopes = Array.from({ length: this.#scopes }, (_, index) => `var scope${index};`);
    source.add("return value;", ...scopes, "}");
    return "walk";
  }

  /** An expression for a node. The root is a parameter, because a call may pass other options. */
  node(node: Node, { steps }: Site): string {
    return steps.length ? this.source.constant(node) : "node";
  }

  /** The properties that the sites of a node's children share. */
  inside(node: Node, site: Site, levels: number, set = 0, clear = 0): Inside {
    const { source } = this;
    const steps = [...site.steps, [site.steps.length ? node : null, levels, set, clear] as const];
    const scope = `(scope${this.#scopes++} ??= ${source.call(scopeAt, OUTER, "node", source.constant(steps))})`;
    return { scope, steps, depth: site.depth + levels, onMismatch: site.onMismatch };
  }

  /** The interpreter's `attempt` for a node whose fast path has been written. */
  interpreter(node: Node): Attempt {
    return this.#slowPathOf(node, true).def.attempt;
  }

  /** A statement that assigns the result of an attempt, and runs `onFail` if it has failed. */
  takeResult({ v, onFail }: Site, attempt: string): string {
    return `if (${this.source.call(failed, `${v} = ${attempt}`, "outer")}) ${onFail}`;
  }

  /** Writes the fast path of a node that has children, if it has one and there is room for it. */
  #inline(node: Node, site: Site): boolean {
    const { depth, steps } = site;
    const write = this.#writers[node.def.kind];
    if (!write || depth >= MAX_INLINE_DEPTH || steps.length >= 4 * MAX_INLINE_DEPTH) return false;
    const room = roomFor(node);
    if (steps.length && room > this.#roomLeft) return false;
    this.#roomLeft -= room;
    return write(this, node, site);
  }

  /** Writes the code that checks one value. */
  value(node: Node, site: Site): void {
    const { source } = this;
    const { v, scope, steps, onMismatch } = site;
    const isRoot = !steps.length;
    const test = leafTest(source, node, v);
    // Inside a union's search, an iterator may have to be rewound, which `attemptItem` does.
    if (test)
      source.add(
        `if (!(${test}${node.def.kind === "leaf" && !(node.def as FullLeafDef).coerce ? " && !inUnionSearch" : ""}))`,
      );
    source.add("{");
    const isWritten = !test && this.#inline(node, site);
    const prepared = prepare(this.#slowPathOf(node, isWritten || isRoot));
    const isMissing = node.def.isJson ? `${v} === undefined` : `${v} == null`;
    if (prepared.hasFixedDefault && !isRoot)
      source.add(`if (${isMissing}) ${v} = ${source.literal(prepared.fixedDefault)}; else`);
    if (onMismatch && onMissing(node) === "rejects")
      source.add(`if (${v} == null) ${onMismatch} else`);
    // A missing value may get a default, and an integer type accepts -0.
    const plainlyWrong =
      onMismatch && (test ? `${v} != null && ${v} !== 0` : wrongKindTest(source, node, v));
    if (plainlyWrong) source.add(`if (${plainlyWrong}) ${onMismatch} else`);
    const attempt = isRoot
      ? source.call(prepared.attempt, "node", v, scope)
      : source.call(attemptItem, source.constant(prepared), v, scope);
    source.add(this.takeResult(site, attempt), "}");
  }
}
