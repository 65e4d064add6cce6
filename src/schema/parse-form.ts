import { UNREADABLE } from "../lib/arguments/reasons.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { callUser, returnFalse } from "../lib/arguments/user-code.js";
import { isPlain } from "../lib/brands/plain.js";
import { findPrototype } from "../lib/brands/prototype.js";
import { nodeOf } from "../lib/contents/foreign.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt, Node } from "../lib/engine/node.js";
import type { PreparedNode } from "../lib/engine/prepared.js";
import { inputsOf } from "../lib/engine/queries.js";
import { reachable } from "../lib/engine/reachable.js";
import { failed, checksOutputType, Mode, type Scope } from "../lib/engine/scope.js";
import type { FormInput } from "../lib/types/input.js";
import type { ShapeOptions } from "../lib/types/options.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
import type { Infer } from "../lib/types/result.js";
import type { Wrapping } from "../lib/types/schema.js";
import type { PlainObject } from "../lib/types/values.js";
import { isRequest, pairsOf } from "./private/entries/request.js";
import { FormFailure } from "./private/form/failure.js";
import { fieldAt, type Guide, guideOf, readsEntries } from "./private/form/guide.js";
import { hasNoFile, type Input, inputOf } from "./private/form/names.js";
import { Nester } from "./private/form/nest.js";
import { shapeWrapperDef } from "./private/shape-wrapper.js";
import { isShapeInput } from "./private/shape/def.js";
import {
  createWrapper,
  failLikeChild,
  usesOwnDefault,
  attemptChild,
  wrapperScope,
} from "./private/wrapper.js";

/** Also true for the objects of Fastify and h3, which have an empty prototype above them. */
function hasBareChain(object: object): boolean {
  return (
    isPlain(object) || !findPrototype(object, (prototype) => Reflect.ownKeys(prototype).length > 0)
  );
}

/**
 * Anything else is passed to the shape unchanged: a promise, an instance, or the result of an outer
 * `parseForm`.
 */
function isForm(value: unknown, { run }: Scope): value is PlainObject {
  if (!isShapeInput(value) || run.formGroups?.has(value)) return false;
  return callUser(
    (object: object) => isRequest(object) || hasBareChain(object),
    value,
    returnFalse,
  );
}

function* inputsIn(form: PlainObject, { receivers }: Guide): Generator<Input> {
  for (const [name, value] of isRequest(form) ? pairsOf(form) : Object.entries(form)) {
    if (hasNoFile(value)) continue;
    // A field may have a dot or a bracket in its own key.
    const isField = receivers.some((node) => fieldAt(node, name));
    yield isField ? { key: name, rest: "", value } : inputOf(name, value);
  }
}

function attemptWith(prepared: PreparedNode): Attempt {
  return (node, value, outer) => {
    if (usesOwnDefault(node, value, outer)) return fail(node, value, outer);
    const scope = wrapperScope(node, outer);
    let data = value;
    if (!checksOutputType(outer) && isForm(value, outer)) {
      if (outer.mode & Mode.NoConversion) return fail(node, value, outer);
      outer.run.conversions++;
      const guide = guideOf([prepared.node], false);
      try {
        data = new Nester(scope).object(inputsIn(value, guide), guide, isRequest(value));
      } catch (error) {
        return error instanceof FormFailure
          ? error.fail(node, value, outer, 0)
          : fail(node, value, outer, UNREADABLE);
      }
    }
    const result = attemptChild(prepared, data, scope);
    return failed(result, scope) ? failLikeChild(node, value, outer) : result;
  };
}

/**
 * Makes a schema that reads a form or a query string with nested names, such as `a.b`,
 * `items[0].qty` and `ids[]`. It accepts a `FormData`, a `URLSearchParams`, or the plain object
 * that a framework makes of one.
 *
 * A single value for a list field becomes a list of one. Gaps in a list's indexes are closed, so
 * the path of an issue may have another index than the input's name.
 *
 * The options `partial` and `unknownKeys` go to the shape inside.
 *
 * @example
 * const readOrder = parseForm(shape({ items: arrayOf(shape({ qty: parseInteger })) }));
 * readOrder(new URLSearchParams("items[0].qty=2")); // { items: [{ qty: 2 }] }
 */
export function parseForm<S extends SchemaArgument>(
  aShape: S,
): Wrapping<S, Infer<S>, FormInput<S>, FormInput<S>, ShapeOptions> {
  const child = nodeOf(aShape, "shape");
  const mayBeShape = (node: Node): boolean => readsEntries(node) || node.def.kind === "lazy";
  const inputs = reachable(child, (node) => (node.def.kind === "lazy" ? [] : inputsOf(node)));
  if (!inputs?.some(mayBeShape)) usageError("shape", "made by shape");
  return createWrapper(shapeWrapperDef("form", child, attemptWith), child);
}

export default parseForm;
