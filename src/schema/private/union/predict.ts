/* Predicts from the structure of an object or an array which member of a union it is meant for. */
import { isRealArray } from "../../../lib/brands/array.js";
import type { Node, DefKind } from "../../../lib/engine/node.js";
import { anyInput, hasFallback, inputsOf, onMissing } from "../../../lib/engine/queries.js";
import { reachable } from "../../../lib/engine/reachable.js";
import { readField } from "../shape/read-fields.js";
import { isLiteral, isShapeInput } from "../shape/def.js";
import { shapesOf } from "./tags.js";

/**
 * Returns the index of the only member that can accept the value, or `undefined` if that is not
 * obvious.
 */
export type Predictor = (value: unknown) => number | undefined;

/** The indexes of the members that are not made only of these kinds. */
function indexesBesides(members: readonly Node[], kinds: readonly DefKind[]): number[] {
  const rejects = (node: Node): boolean =>
    !hasFallback(node) && (!!node.def.inputs || kinds.includes(node.def.kind));
  return members.flatMap((member, index) =>
    reachable(member, inputsOf)?.every(rejects) ? [] : index,
  );
}

function isRequired(field: Node): boolean {
  return onMissing(field) === "rejects" && !anyInput(field, hasFallback);
}

/** The keys that an object must have for the member to accept it. */
function requiredKeysOf(member: Node): readonly string[] {
  const [shape, otherShape] = shapesOf(member);
  if (!shape || otherShape) return [];
  const fields = shape.def.children!(shape);
  return shape.def.keys!.filter((_, index) => isRequired(fields[index]!));
}

export function createPredictor(members: readonly Node[]): Predictor {
  const forArray = indexesBesides(members, ["shape", "record"]);
  const forObject = indexesBesides(members, ["array", "tuple"]);
  const requiredKeys = members.map(requiredKeysOf);
  const allRequireKeys = forObject.every((index) => requiredKeys[index]!.length);
  // For each member, a required key that not every member requires.
  const tellingKeys = requiredKeys.map((keys) =>
    keys.find((key) => !forObject.every((index) => requiredKeys[index]!.includes(key))),
  );

  return (value) => {
    if (!isShapeInput(value))
      return forArray.length === 1 && isRealArray(value) ? forArray[0] : undefined;
    if (forObject.length === 1) return forObject[0];
    // Only a literal is read, because a request keeps its keys in its entries.
    if (!allRequireKeys || !isLiteral(value)) return;
    let only: number | undefined;
    for (const index of forObject) {
      const key = tellingKeys[index];
      if (key !== undefined && readField(value, key) == null) continue;
      if (only !== undefined) return;
      only = index;
    }
    return only;
  };
}
