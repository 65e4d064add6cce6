import type { OnReject, Shortcut } from "../../../lib/arguments/create-ensure.js";
import { createError } from "../../../lib/arguments/error.js";
import type { EnsureFunction } from "../../../lib/arguments/protocol.js";
import { isOptions } from "../../../lib/arguments/options/read.js";
import type { Attempt, Node, Def, DefKind } from "../../../lib/engine/node.js";
import { containsUnion } from "../../../lib/engine/queries.js";
import { checksOutputType, Mode, type Scope } from "../../../lib/engine/scope.js";
import { MAX_DEPTH } from "../../../lib/limits.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { writeArray, writeRecord, writeShape, writeTuple } from "./containers.js";
import { fitsAFunction, MAX_INLINE_DEPTH } from "./limits.js";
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

/** Whether `compile` can speed up any part of a node. It cannot speed up a leaf. */
export function isCompilable({ def }: Node): boolean {
  return !!(WRITERS[def.kind] ?? def.rebuild);
}

function getsOwnFunction(node: Node): boolean {
  return !!WRITERS[node.def.kind] && fitsAFunction(node);
}

/** Without a limit, a `lazy` that makes a new schema each time would generate code forever. */
const MAX_FUNCTIONS = 1000;

/** Whether two nodes of one def have equal settings, so that the same code serves both. */
function hasSameSettings(node: Node, other: Node): boolean {
  const [settings, others] = [node.settings, other.settings] as [PlainObject, PlainObject];
  return !settings || Object.keys(settings).every((key) => settings[key] === others[key]);
}

/**
 * Turns nodes into equivalent nodes that run generated code. The code for a nested node is
 * generated on its first use.
 */
export class Compiler {
  readonly #compiled = new Map<Node, Node>();
  readonly #rebuilt = new Map<Node, Node>();

  /** The def of the function that `compile` returns. Its code is generated at once. */
  rootDef(root: Node): Def {
    if (!getsOwnFunction(root)) return this.#rebuild(root).def;
    const walk = this.#generate(root);
    const shortcut = (node: Node): Shortcut | undefined => {
      if (!hasSameSettings(node, root)) return;
      return (general) => {
        const raise: OnReject = (report, options) => {
          throw createError(report, options, ensure);
        };
        // The assignment prevents a tail call. See `arguments/shortcut.ts`.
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
      // Generated code applies defaults, which these two cases must not do.
      if (checksOutputType(outer) || (inputs && outer.mode & Mode.NoDefault)) return true;
      // It reads only properties, and so would misread the objects of a form and the stand-ins.
      if (outer.run.formGroups || outer.run.standIns) return true;
      // Inside a union's search, generated code leaves its own unions to the interpreter anyway,
      // and its large stack frame would limit how deep a recursion can go.
      return hasUnion && isInUnion(outer);
    };
    return (node, value, outer) =>
      needsInterpreter(outer) ||
      outer.depth + MAX_INLINE_DEPTH > MAX_DEPTH ||
      (node.settings !== root.settings && !hasSameSettings(node, root))
        ? attempt(node, value, outer)
        : (walk ??= this.#generate(root))(node, value, outer);
  }

  /** A copy of the node that runs its own generated function, if it gets one. */
  #compile(node: Node): Node {
    if (!this.#compiled.has(node)) {
      if (this.#compiled.size > MAX_FUNCTIONS) return node;
      const def = getsOwnFunction(node) && { ...node.def, attempt: this.#attemptOf(node) };
      this.#compiled.set(node, def ? { ...node, def } : this.#rebuild(node));
    }
    return this.#compiled.get(node)!;
  }

  /** A copy of the node that the interpreter runs, but whose children are compiled. */
  #rebuild(node: Node): Node {
    const { rebuild } = node.def;
    if (rebuild && !this.#rebuilt.has(node)) {
      const { attempt } = rebuild((child) => this.#compile(child));
      this.#rebuilt.set(node, { ...node, def: { ...node.def, attempt } });
    }
    return this.#rebuilt.get(node) ?? node;
  }
}
