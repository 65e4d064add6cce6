import { nodeOf } from "../lib/contents/foreign.js";
import type { Node } from "../lib/engine/node.js";
import type { Derived, ExtendedRefined } from "../lib/types/derived.js";
import type { SchemaArgument } from "../lib/types/remedies.js";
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
 * Makes a shape with more fields. It keeps the base's options, such as `strict`, `unknownKeys` and
 * `redact`, but not a default for the whole object.
 *
 * A field with the same key replaces the base's field, and the old field's own options are lost,
 * including `redact`.
 *
 * @example
 * const ensurePoint = shape({ x: ensureNumber }, { strict: true });
 * extend(ensurePoint, { y: ensureNumber })({ x: 1, y: "2" }); // throws "y: 2 is not a number: it is a string"
 */
export function extend<T, F, Bound, More extends ShapeFields>(
  base: Shape<T, F, Bound>,
  fields: More,
): Derived<Omit<F, keyof More> & More, Bound>;
/**
 * Adds fields to a refined shape. The rule is kept, and sees the new fields too.
 *
 * A field with the same key replaces the base's field, and the old field's own options are lost,
 * including `redact`.
 */
export function extend<
  S extends SchemaArgument<object | null | undefined>,
  More extends ShapeFields,
>(base: S, fields: More): ExtendedRefined<S, More>;
export function extend(base: unknown, fields: PlainObject): never {
  const node = nodeOf(base, "base");
  // Throws a usage error for bad `fields`, which the spread would hide.
  fieldNodes(fields);
  return extended(node, fields);
}

export default extend;
