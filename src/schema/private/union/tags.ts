/*
 * Finds the tag of a union: a required `oneOf` field that its shapes share, with different values
 * in each. The tag then selects the member.
 */
import type { ShapeSettings } from "../../../lib/engine/settings.js";
import type { Node } from "../../../lib/engine/node.js";
import { type PreparedNode, prepare } from "../../../lib/engine/prepared.js";
import {
  anyInput,
  hasDefaultOrFallback,
  hasFallback,
  inputsOf,
} from "../../../lib/engine/queries.js";
import { reachable } from "../../../lib/engine/reachable.js";
import { failed, type Scope } from "../../../lib/engine/scope.js";
import { createNode } from "../../../lib/engine/create-node.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { asSchemaDef } from "../create-schema.js";
import { derivedDef } from "../json/derived.js";
import { shapeDef } from "../shape/def.js";

export interface Tags {
  readonly key: string;
  /** For each tag, the members that may accept it: the one with that tag, and those with no tag. */
  readonly members: ReadonlyMap<unknown, readonly PreparedNode[]>;
  /**
   * A shape with only the tag field. It converts a tag as a member would, and rejects an unknown
   * one.
   */
  readonly reader: PreparedNode;
  /** The members to try for an unknown tag: the reader, for its message, and those with no tag. */
  readonly unknown: readonly PreparedNode[];
}

/**
 * The shapes that a member consists of. The list is empty if the member may accept anything that
 * they do not.
 */
export function shapesOf(member: Node): Node[] {
  const nodes = reachable(member, inputsOf) ?? [];
  const receivers = nodes.filter(({ def }) => !def.inputs);
  const isAlwaysShape =
    nodes.every(
      (node) => !hasFallback(node) && node.def.kind !== "json" && node.def.kind !== "form",
    ) &&
    receivers.every(
      ({ def, settings }) =>
        def.kind === "shape" && !(settings as ShapeSettings).partial && !def.isLoose,
    );
  return isAlwaysShape ? receivers : [];
}

function tagField(shape: Node, key: string): Node | undefined {
  const { keys, children } = shape.def;
  const field = children!(shape)[keys!.indexOf(key)];
  return field?.def.literals && !hasDefaultOrFallback(field) ? field : undefined;
}

function mayAcceptObject({ literals, node }: PreparedNode): boolean {
  return (
    !literals ||
    hasDefaultOrFallback(node) ||
    [...literals].some((member) => typeof member === "object" && member)
  );
}

function tagsBy(key: string, members: readonly PreparedNode[], shapes: Node[][]): Tags | undefined {
  const fields = shapes.map((memberShapes) => {
    const found = memberShapes.map((shape) => tagField(shape, key));
    return found.includes(undefined) ? [] : (found as Node[]);
  });
  const owners = new Map<unknown, number>();
  for (const [index, memberFields] of fields.entries()) {
    for (const value of memberFields.flatMap(({ def }) => [...def.literals!])) {
      if ((owners.get(value) ?? index) !== index) return;
      owners.set(value, index);
    }
  }
  if (new Set(owners.values()).size < 2) return;
  const all = fields.flat();
  const model = all.find(({ def }) => def.kind === "parser") ?? all[0]!;
  const def = derivedDef(model, model.def.withLiterals!(new Set(owners.keys())));
  // The reader only selects a member. That member then applies its own `strict` to the tag.
  const hasOwnStrict =
    members.some(({ node }) => anyInput(node, ({ strict }) => strict !== undefined)) ||
    all.some(({ strict }) => strict !== undefined);
  const tag = createNode(
    asSchemaDef(def),
    hasOwnStrict ? { ...model.options, strict: false } : model.options,
  );
  const reader = prepare(createNode(asSchemaDef(shapeDef({ [key]: tag }, [tag]))));
  const untagged = members.filter(
    (prepared, index) => !fields[index]!.length && mayAcceptObject(prepared),
  );
  const isUntagged = new Set(untagged);
  const candidates = members.map((member) =>
    untagged.length ? members.filter((each) => each === member || isUntagged.has(each)) : [member],
  );
  return {
    key,
    members: new Map([...owners].map(([value, index]) => [value, candidates[index]!])),
    reader,
    unknown: [reader, ...untagged],
  };
}

/**
 * The tags of a union's members, or `null`. If several keys could be the tag, the one that leaves
 * the fewest members untagged wins.
 */
export function findTags(members: readonly PreparedNode[]): Tags | null {
  const shapes = members.map(({ node }) => shapesOf(node));
  const keys = shapes
    .flat()
    .flatMap((shape) => shape.def.keys!.filter((key) => tagField(shape, key)));
  let best: Tags | null = null;
  for (const key of new Set(keys)) {
    const tags = tagsBy(key, members, shapes);
    if (tags && tags.unknown.length < (best?.unknown.length ?? Infinity)) best = tags;
  }
  return best;
}

/** The members that may accept an object, judging by its tag. */
export function pickMembers(
  tags: Tags,
  object: PlainObject,
  scope: Scope,
): readonly PreparedNode[] {
  const { key, members, reader } = tags;
  try {
    const tag = object[key];
    const picked = members.get(tag);
    // A request has properties such as `size` that are not entries, but none of them is a string.
    if (picked && (typeof tag === "string" || !(Symbol.iterator in object))) return picked;
  } catch {
    // The getter has thrown. The reader reports that.
  }
  const { conversions } = scope.run;
  const read = reader.attempt(reader.node, object, scope);
  scope.run.conversions = conversions;
  return failed(read, scope) ? tags.unknown : members.get((read as PlainObject)[key])!;
}
