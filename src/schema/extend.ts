import { nodeOf } from "../lib/contents/foreign.js";
import type { Node } from "../lib/engine/node.js";
import type { Derived, ExtendedRefined } from "../lib/types/derived.js";
import type { AnyEnsure } from "../lib/types/ensure.js";
import type { Shape, ShapeFields } from "../lib/types/schema.js";
import type { PlainObject } from "../lib/types/values.js";
import { fieldsOf, withOptionsOf, withFields } from "./private/derive.js";
import { fieldNodes } from "./private/fields.js";

function extended(base: Node, fields: PlainObject): never {
  const { kind, children, rebuild } = base.def;
  if (kind !== "refine") return withFields(base, { ...fieldsOf(base), ...fields });
  const inner = nodeOf(extended(children!(base)[0]!, fields), "base");
  return withOptionsOf(
    base,
    rebuild!(() => inner),
  );
}

/**
 * A shape with more fields, which win over those of the same key. It keeps the rules of the base, such
 * as `strict`, `unknownKeys`, `redact` and a `refine` around it, but no default of the whole.
 *
 * @example
 * const ensurePoint = shape({ x: ensureNumber }, { strict: true });
 * extend(ensurePoint, { y: ensureNumber })({ x: 1, y: "2" }); // throws "y: 2 is not a number: it is a string"
 */
export function extend<T, F, Bound, More extends ShapeFields>(
  base: Shape<T, F, Bound>,
  fields: More,
): Derived<Omit<F, keyof More> & More, Bound>;
/** A refined shape with more fields. Its rules get them too. */
export function extend<S extends AnyEnsure<object | null | undefined>, More extends ShapeFields>(
  base: S,
  fields: More,
): ExtendedRefined<S, More>;
export function extend(base: unknown, fields: PlainObject): never {
  const node = nodeOf(base, "base");
  // Throws for what is no object of schemas, which a spread would hide.
  fieldNodes(fields);
  return extended(node, fields);
}

export default extend;
