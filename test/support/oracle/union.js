/* A union, from the docs alone. Every member is simply run, and then one is chosen. */
import { endsOf, isObject } from "./containers.js";
import { Unsettled, refusal } from "./verdicts.js";
import { Recipe, shown } from "../recipes.js";

const literalsOf = ({ name, args }) =>
  name === "shape" ? Object.entries(args[0]).filter(([, field]) => /oneOf/i.test(field.name)) : [];

/** The members that an object's tag leaves, or the verdict on a tag that no member has. */
function byTag(members, value, context) {
  const tagged = members.filter((member) => endsOf(member).flatMap(literalsOf).length);
  if (
    members.flatMap(endsOf).filter(({ name }) => /^(extend|pick|omit)$/.test(name)).length &&
    members.length > 1 &&
    isObject(value) &&
    /oneOf/i.test(shown(members))
  )
    throw new Unsettled("tags in a shape that is made from another");
  if (tagged.length < 2 || !isObject(value)) return members;
  const tags = members.map(
    (member) =>
      !member.bound &&
      !member.args?.[1]?.partial &&
      literalsOf(member).find(([key]) => key === "size")?.[1],
  );
  const values = tags.flatMap((tag) => tag?.args?.[0] ?? []);
  const isPlainCase =
    tags.every((tag) => tag && !tag.bound && tag.name === tags[0].name) &&
    new Set(values).size === values.length;
  if (!isPlainCase) throw new Unsettled("tags of another kind");
  const read = context.judge(new Recipe("shape", [{ size: tags[0].of(values) }]), value);
  return read.ok
    ? members.filter((_, index) => tags[index].args[0].includes(read.value.size))
    : read;
}

/** How far a member got: the depth of its issues, whether its tag was right, and how few they are. */
function progressOf({ issues, missesTag }) {
  return [Math.max(...issues.map((issue) => issue.length - 1)), +!missesTag, -issues.length];
}

function blame(verdicts) {
  const isMissing = verdicts.some((verdict) => verdict.isMissing);
  const ofRightType = verdicts.filter(
    ({ issues: [[code, ...path]] }) => path.length || !["type", "missing"].includes(code),
  );
  const [furthest] = ofRightType.sort(
    (a, b) =>
      progressOf(b)
        .map((step, at) => step - progressOf(a)[at])
        .find(Boolean) ?? 0,
  );
  return { ...(furthest ?? refusal(isMissing ? "missing" : "type")), isMissing };
}

export function union(all, value, { ordered }, context) {
  const members = byTag(all, value, context);
  if (!Array.isArray(members)) return members;
  const tries = members.map((member) => ({ member, ...context.apart(member, value) }));
  const good = tries.filter(({ verdict }) => verdict.ok);
  const winner = (!ordered && good.find(({ verdict }) => !verdict.converts)) || good[0];
  // A union between other unions may remember that it has refused an object.
  const mayRecall = !winner && context.isInUnion && context.hasMet(all, value);
  for (const each of tries) {
    // Where one member wins, another may have called its functions only if it could have fitted.
    if (!winner || each === winner) context.keep(each.calls, mayRecall && { isOptional: true });
    else if (context.canFit(each.member, value)) context.keep(each.calls, { isOptional: true });
  }
  return winner?.verdict ?? blame(tries.map(({ verdict }) => verdict));
}
