/* Where only one member can take an array, or only one any other object, no dry run need find it. */
import { given } from "../../../lib/arguments/options/read.js";
import type { Node, TypeKind } from "../../../lib/engine/node.js";
import { inputsOf } from "../../../lib/engine/queries.js";
import { reachable } from "../../../lib/engine/reachable.js";

/** The places of those members, or -1. */
export interface Soles {
  readonly array: number;
  readonly object: number;
}

function soleFor(members: readonly Node[], refusing: readonly TypeKind[]): number {
  const refuses = ({ type, options }: Node): boolean =>
    !given(options, "fallback") && (!!type.inputs || refusing.includes(type.kind));
  const takers = members.filter((member) => !reachable(member, inputsOf)?.every(refuses));
  return takers.length === 1 ? members.indexOf(takers[0]!) : -1;
}

export function findSoles(members: readonly Node[]): Soles {
  return {
    array: soleFor(members, ["shape", "record"]),
    object: soleFor(members, ["array", "tuple"]),
  };
}
