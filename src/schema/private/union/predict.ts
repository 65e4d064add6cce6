/* What is plain about a value and a union's members with no dry run. */
import { given } from "../../../lib/arguments/options/read.js";
import { isRealArray } from "../../../lib/brands/array.js";
import type { Node, TypeKind } from "../../../lib/engine/node.js";
import { type Part, partOf, Quick, takesAsIs } from "../../../lib/engine/part.js";
import { anyInput, hasFallback, inputsOf, onMissing } from "../../../lib/engine/queries.js";
import { reachable } from "../../../lib/engine/reachable.js";
import { readField } from "../shape/read-fields.js";
import { isLiteral, isShapeInput } from "../shape/type.js";
import { shapesOf } from "./tags.js";

/** Whether a member that does not take a value as it is cannot take it unconverted at all. */
export function surelyRefuses({ quick, node }: Part, value: unknown): boolean {
  // An integer type takes -0, and to a parser blank text is missing, which a default may fill.
  return quick !== Quick.None && value != null && value !== 0 && node.type.kind !== "parser";
}

/** The part that first gets a member's value, inside its rules and transforms. */
function headOf(part: Part): Part {
  const { type, options } = part.node;
  const handsOn = type.callsUserOnResult && !given(options, "fallback");
  return handsOn ? headOf(partOf(type.inputs!()[0]!)) : part;
}

/** The places of the members that are not just of the kinds that would refuse. */
function placesBesides(members: readonly Node[], refusing: readonly TypeKind[]): number[] {
  const refuses = ({ type, options }: Node): boolean =>
    !given(options, "fallback") && (!!type.inputs || refusing.includes(type.kind));
  return members.flatMap((member, place) =>
    reachable(member, inputsOf)?.every(refuses) ? [] : place,
  );
}

/** The keys without which a member takes no object. */
function requiredKeys(member: Node): readonly string[] {
  const [shape, other] = shapesOf(member);
  if (!shape || other) return [];
  const { keys, children } = shape.type;
  const fields = children!(shape);
  return keys!.filter(
    (_, place) => onMissing(fields[place]!) === "rejects" && !anyInput(fields[place]!, hasFallback),
  );
}

/**
 * Makes a function that gives the place of a member which can run in earnest at once, or else -1. It is
 * the first that only its own rules can keep from taking the value as it is, or the only one that can fit.
 */
export function sureFinder(parts: readonly Part[]): (value: unknown, ordered: boolean) => number {
  const members = parts.map(({ node }) => node);
  const heads = parts.map(headOf);
  const forArray = placesBesides(members, ["shape", "record"]);
  const forObject = placesBesides(members, ["array", "tuple"]);
  const required = members.map(requiredKeys);
  // A key that all of them need tells none apart.
  const ownKeys = required.map((keys) =>
    keys.find((key) => !forObject.every((place) => required[place]!.includes(key))),
  );
  const mayTell = forObject.every((place) => required[place]!.length);

  return (value, ordered) => {
    for (let place = 0; place < heads.length; place++) {
      if (takesAsIs(heads[place]!, value)) return place;
      if (ordered || !surelyRefuses(heads[place]!, value)) break;
    }
    if (!isShapeInput(value))
      return forArray.length === 1 && isRealArray(value) ? forArray[0]! : -1;
    if (forObject.length === 1) return forObject[0]!;
    // A request has its keys in its entries.
    if (!mayTell || !isLiteral(value)) return -1;
    let sole = -1;
    for (const place of forObject) {
      const key = ownKeys[place];
      if (key !== undefined && readField(value, key) == null) continue;
      if (sole >= 0) return -1;
      sole = place;
    }
    return sole;
  };
}
