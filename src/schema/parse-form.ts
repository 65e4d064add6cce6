import { UNREADABLE } from "../lib/arguments/faults.js";
import { mistake } from "../lib/arguments/options/mistake.js";
import { callUser, refuses } from "../lib/arguments/users-guards.js";
import { isPlain } from "../lib/brands/plain.js";
import { findPrototype } from "../lib/brands/prototype.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { fail, failWalk } from "../lib/engine/fail.js";
import { type Failure, gather, type Inner } from "../lib/engine/failure.js";
import type { Attempt, Node } from "../lib/engine/node.js";
import type { Part } from "../lib/engine/part.js";
import { inputsOf } from "../lib/engine/queries.js";
import { reachable } from "../lib/engine/reachable.js";
import { failed, isExact, Mode, type Scope } from "../lib/engine/scope.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { FormInput } from "../lib/types/input.js";
import type { Infer } from "../lib/types/result.js";
import type { Wrapping } from "../lib/types/schema.js";
import type { PlainObject } from "../lib/types/values.js";
import { fieldAt } from "./private/form/guide.js";
import { addEntry, emptySlot, keysOfName } from "./private/form/names.js";
import { Nester } from "./private/form/nest.js";
import { isRequest, takersOf } from "./private/request.js";
import { isShapeInput } from "./private/shape/type.js";
import {
  createWrapper,
  failAs,
  fillsFirst,
  handOn,
  within,
  wrapperType,
} from "./private/wrapper.js";

/** A promise, or an instance of a class, is the shape's to judge. */
function isForm(value: unknown): value is PlainObject {
  return (
    isShapeInput(value) &&
    callUser((object: object) => isRequest(object) || hasBareChain(object), value, refuses)
  );
}

/** Also a plain object of Fastify's and h3's, which has an empty prototype above it. */
function hasBareChain(object: object): boolean {
  return (
    isPlain(object) || !findPrototype(object, (prototype) => Reflect.ownKeys(prototype).length > 0)
  );
}

/** The nested data of a form. It throws what a getter or a trap throws. */
function nest(value: PlainObject, takers: readonly Node[], nester: Nester): PlainObject {
  const root = emptySlot();
  for (const [name, item] of isRequest(value) ? value : Object.entries(value)) {
    // A field may have a point or a bracket in its own key.
    const isField = takers.some((node) => fieldAt(node, name));
    addEntry(root, isField ? [name] : keysOfName(name), item);
  }
  return nester.object(root, takers);
}

/** Takes out of a failure what was said of the marks, for which the doubts have better words. */
function dropMarks({ inner }: Failure, mark: symbol): void {
  const kept = inner?.steps.splice(0).filter(([, { value }]) => value !== mark) ?? [];
  for (const step of kept) {
    inner!.steps.push(step);
    dropMarks(step[1], mark);
  }
}

/** Fails for the doubts about the names, and for all else that the shape has refused. */
function failDoubts(
  node: Node,
  value: unknown,
  outer: Scope,
  { doubts, mark }: Nester,
  failure: Failure | null,
): unknown {
  let inner: Inner | undefined;
  for (const { path, fault } of doubts) {
    const key = path.findLast((each) => typeof each === "string");
    inner = gather(inner, path, {
      node,
      value: key,
      fault: { ...fault, ofKey: true },
      inner: undefined,
    });
  }
  if (failure) {
    dropMarks(failure, mark);
    gather(inner, [], failure);
  }
  return failWalk(node, value, outer, inner!);
}

function attemptWith(part: Part): Attempt {
  return (node, value, outer) => {
    if (fillsFirst(node, value, outer)) return fail(node, value, outer);
    const scope = within(node, outer);
    const nester = new Nester(scope);
    let data = value;
    if (!isExact(outer) && isForm(value)) {
      if (outer.mode & Mode.AsIs) return fail(node, value, outer);
      outer.run.conversions++;
      const takers = takersOf(part.node);
      try {
        data = nest(value, takers, nester);
      } catch {
        return fail(node, value, outer, UNREADABLE);
      }
    }
    // The shape would report the limit once more.
    if (nester.doubts.some(({ fault }) => fault.halts))
      return failDoubts(node, value, outer, nester, null);
    const result = handOn(part, data, scope);
    const failure = failed(result, scope) ? outer.run.failure : null;
    if (nester.doubts.length) return failDoubts(node, value, outer, nester, failure);
    return failure ? failAs(node, value, outer) : result;
  };
}

/**
 * Reads the flat entries of a form or a query, from a request or from the plain object that a
 * framework made of one. The shape guides it: `a.b`, `a[b]`, `items[0].qty` and `ids[]` fill what they
 * name, and one value for a list is a list of one.
 *
 * @example
 * const readOrder = parseForm(shape({ items: arrayOf(shape({ qty: parseInteger })) }));
 * readOrder(new URLSearchParams("items[0].qty=2")); // { items: [{ qty: 2 }] }
 */
export function parseForm<S extends AnyEnsure>(
  aShape: S,
): Wrapping<S, Infer<S>, FormInput<S>, FormInput<S>> {
  const child = nodeOf(aShape, "shape");
  const mayBeShape = ({ type }: Node): boolean =>
    type.kind === "shape" || type.kind === "record" || type.kind === "lazy";
  const inputs = reachable(child, (node) => (node.type.kind === "lazy" ? [] : inputsOf(node)));
  if (!inputs?.some(mayBeShape)) mistake("shape", "made by shape");
  return createWrapper(wrapperType("form", child, attemptWith), child);
}

export default parseForm;
