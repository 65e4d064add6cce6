import type { OnReject, Shortcut } from "../../../lib/arguments/create-ensure.js";
import { createError } from "../../../lib/arguments/error.js";
import type { EnsureFunction } from "../../../lib/arguments/protocol.js";
import { isOptions } from "../../../lib/arguments/options/read.js";
import type { Attempt, Node, Def, DefKind } from "../../../lib/engine/node.js";
import { containsUnion } from "../../../lib/engine/queries.js";
import { checksOutputType, Mode, type Scope } from "../../../lib/engine/scope.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { MAX_INLINE_DEPTH } from "./container-tests.js";
import { writeArray, writeRecord, writeShape, writeTuple } from "./containers.js";
import { writeUnion } from "./union.js";
import { writeOptionalOrNullable, writePipe, writeRefine, writeTransform } from "./wrappers.js";
import { type NodeWriter, isInUnion, Writer } from "./writer.js";

type Walk = (node: Node, value: unknown, outer?: Scope, onReject?: OnReject) => unknown;

const WRITERS: Partial<Record<DefKind, NodeWriter>> = {
  shape: writeShape,
  array: writeArray,
  tuple: writeTuple,
  record: writeRecord,
  union: writeUnion,
  refine: writeRefine,
  transform: writeTransform,
  pipe: writePipe,
  optional: writeOptionalOrNullable,
  nullable: writeOptionalOrNullable,
};

/** Whether generated code would do any of a node's work. A leaf is as fast as it gets. */
export function isCompilable({ def }: Node): boolean {
  return !!(WRITERS[def.kind] ?? def.rebuild);
}

/** A `lazy` that makes a new schema each time would ask for code without end. */
const MAX_FUNCTIONS = 1000;

/** Whether a node has settled its own options as another has. */
function hasSameSettings(node: Node, other: Node): boolean {
  const [settings, others] = [node.settings, other.settings] as [PlainObject, PlainObject];
  return !settings || Object.keys(settings).every((key) => settings[key] === others[key]);
}

/** Makes nodes that do what others do, with generated code. Each is generated on first use. */
export class Compiler {
  readonly #compiled = new Map<Node, Node>();
  readonly #rebuilt = new Map<Node, Node>();

  /** The type of a public function, whose code is generated at once. */
  rootDef(root: Node): Def {
    if (!WRITERS[root.def.kind]) return this.#rebuild(root).def;
    const walk = this.#generate(root);
    const shortcut = (node: Node): Shortcut | undefined => {
      if (!hasSameSettings(node, root)) return;
      return (general) => {
        const raise: OnReject = (report, options) => {
          throw createError(report, options, ensure);
        };
        // Assigned, since JavaScriptCore drops the frame of a function that ends in a call.
        const ensure: EnsureFunction = (value, callOptions) =>
          (value = isOptions(callOptions)
            ? general(value, callOptions)
            : walk(node, value, undefined, raise));
        return ensure;
      };
    };
    return { ...root.def, attempt: this.#attemptOf(root, walk), shortcut };
  }

  #generate(root: Node): Walk {
    const writer = new Writer(root, WRITERS, (node, isWritten) =>
      isWritten ? this.#rebuild(node) : this.#compile(node),
    );
    return writer.source.evaluate(writer.write());
  }

  #attemptOf(root: Node, walk?: Walk): Attempt {
    const { attempt } = this.#rebuild(root).def;
    const { inputs } = root.def;
    const hasUnion = containsUnion(root);
    const needsInterpreter = (outer: Scope): boolean => {
      // Generated code fills in defaults.
      if (checksOutputType(outer) || (inputs && outer.mode & Mode.NoDefault)) return true;
      // It would hand its unions back, and its large frame would cost a recursion its depth.
      return hasUnion && isInUnion(outer);
    };
    return (node, value, outer) =>
      needsInterpreter(outer) ||
      outer.depth + MAX_INLINE_DEPTH > MAX_DEPTH ||
      (node.settings !== root.settings && !hasSameSettings(node, root))
        ? attempt(node, value, outer)
        : (walk ??= this.#generate(root))(node, value, outer);
  }

  /** A node with a function of its own. */
  #compile(node: Node): Node {
    if (!this.#compiled.has(node)) {
      if (this.#compiled.size > MAX_FUNCTIONS) return node;
      const def = WRITERS[node.def.kind] && { ...node.def, attempt: this.#attemptOf(node) };
      this.#compiled.set(node, def ? { ...node, def } : this.#rebuild(node));
    }
    return this.#compiled.get(node)!;
  }

  /** A node that the interpreter runs, around compiled children. */
  #rebuild(node: Node): Node {
    const { rebuild } = node.def;
    if (rebuild && !this.#rebuilt.has(node)) {
      const { attempt } = rebuild((child) => this.#compile(child));
      this.#rebuilt.set(node, { ...node, def: { ...node.def, attempt } });
    }
    return this.#rebuilt.get(node) ?? node;
  }
}
