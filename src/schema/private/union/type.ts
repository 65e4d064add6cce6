import { option } from "../../../lib/arguments/options/read.js";
import type { UnionSettings } from "../../../lib/engine/description.js";
import { fail } from "../../../lib/engine/fail.js";
import { hasMet, memoOf, recall, remember } from "../../../lib/engine/memo.js";
import type { Node, Type } from "../../../lib/engine/node.js";
import { partOf, takesAsIs } from "../../../lib/engine/part.js";
import { holdsUnion } from "../../../lib/engine/queries.js";
import { enter, failed, isExact, Mode, type Scope } from "../../../lib/engine/scope.js";
import { isShapeInput } from "../shape/type.js";
import { failAs, fillsFirst, handOn, within, wrapping } from "../wrapper.js";
import { sureFinder, surelyRefuses } from "./predict.js";
import { isOrdered, type Progress, search } from "./search.js";
import { findTags, pickMembers, type Tags } from "./tags.js";

export interface UnionType extends Type {
  readonly attempt: (node: Node, value: unknown, outer: Scope, progress?: Progress) => unknown;
  /** Found on first use, since a lazy member has no schema before. */
  readonly tags: () => Tags | null;
}

export function unionType(children: readonly Node[]): UnionType {
  const parts = children.map(partOf);

  let found: Tags | null | undefined;
  const tags = (): Tags | null => (found === undefined ? (found = findTags(parts)) : found);
  let findSure: ReturnType<typeof sureFinder> | undefined;
  let nests: boolean | undefined;

  const attempt: UnionType["attempt"] = (node, value, outer, progress) => {
    if (fillsFirst(node, value, outer)) return fail(node, value, outer);
    const ordered = isOrdered(node, outer);
    let tried = 0;
    for (const part of parts) {
      if (takesAsIs(part, value)) return value;
      if (ordered || !surelyRefuses(part, value)) break;
      tried++;
    }
    // An ordered union converts also where a union around it asks for none, and says that it has.
    const scope = ordered ? enter(node, outer, 0, outer.mode & ~Mode.AsIs) : within(node, outer);
    const members = isShapeInput(value) && tags() ? pickMembers(found!, value, scope) : parts;
    if (members.length === 1 && members !== parts) {
      const result = handOn(members[0]!, value, scope);
      return failed(result, scope) ? failAs(node, value, outer) : result;
    }
    // Each union tries its members up to three times, which unions between unions would multiply.
    // The key is not the node, under which a `lazy` around it has marked the value already.
    const { unions, conversions } = outer.run;
    const memo =
      unions && (nests ??= children.some(holdsUnion))
        ? memoOf(node.own, node.own, value, outer)
        : undefined;
    if (memo && hasMet(memo, value)) return recall(memo, node, value, outer);
    // What can take an input says nothing of what has the output type.
    const isFresh = !progress && members === parts && !isExact(outer);
    const sure = isFresh ? (findSure ??= sureFinder(parts))(value, ordered) : -1;
    let result = sure < 0 ? scope.run : handOn(parts[sure]!, value, scope);
    if (failed(result, scope)) {
      const reached = sure < 0 ? { tried, hasRun: false } : { tried: sure + 1, hasRun: true };
      result = search(node, members, value, outer, scope, isFresh ? reached : progress);
    }
    if (!memo) return result;
    // A result is for one place only: rows that share an object each get their own `makeDefault`.
    if (failed(result, outer) || outer.mode & Mode.Dry)
      remember(memo, value, result, outer, conversions);
    else memo.delete(value);
    return result;
  };

  return {
    ...wrapping("union", () => children),
    keepsApart: false,
    attempt,
    settle: (options): UnionSettings => ({ ordered: !!option(options, "ordered") }),
    rebuild: (replace) => unionType(children.map(replace)),
    tags,
  };
}
