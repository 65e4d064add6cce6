import { halt, type Walk } from "../../lib/container.js";
import { releaseSources } from "../../lib/contents/sources.js";
import { fill } from "../../lib/defaults.js";
import type { Node, Options, Quiet, Run } from "../../lib/protocol.js";
import { raise } from "../../lib/run.js";
import type { Issue } from "../../lib/types/issue.js";
import { outcomesOf, replay, toOutcome } from "./memo.js";
import { reachable, type SchemaType } from "./node.js";
import { namedOptions, wrapperAttempt } from "./wrapper.js";

/** A default converts nothing. A fallback would let the first member take every value. */
const fillOnly: Quiet = (node, _value, options, run, code) =>
  code === "missing" ? fill(node, options, run) : run;

interface Failure {
  issues: Issue[];
  /** How far the member got. Compared from the left. */
  progress: number[];
}

/** Whether the issue is a shape's literal field, which says that another member was meant. */
function missesTag(member: Node, { path }: Issue): boolean {
  const { keys, children } = member.type as SchemaType;
  return (
    path.length === 1 &&
    !!keys &&
    "values" in (children!()[keys.indexOf(path[0] as string)]?.type ?? {})
  );
}

function toFailure(member: Node, issues: Issue[]): Failure {
  const depth = Math.max(...issues.map(({ path }) => path.length));
  const rightType = depth > 0 || issues.some(({ code }) => code !== "type" && code !== "missing");
  const rightTag = !issues.some((issue) => missesTag(member, issue));
  return { issues, progress: [depth, +rightType, +rightTag, -issues.length] };
}

function gotFurther({ progress }: Failure, other: Failure): boolean {
  const index = progress.findIndex((step, at) => step !== other.progress[at]);
  return index >= 0 && progress[index]! > other.progress[index]!;
}

export function unionType(members: readonly Node[]): SchemaType {
  let expected: string | undefined;

  /** Tries each member with conversion, and keeps the issues of the one that got furthest. */
  const convert = (node: Node, value: unknown, options: Options, run: Run): unknown => {
    const start = run.issues.length;
    let best: Failure | undefined;
    for (const member of members) {
      const result = member.attempt(member, value, namedOptions(member, options), run);
      if (result !== run || run.halted) return result;
      const failure = toFailure(member, run.issues.splice(start));
      if (!best || gotFurther(failure, best)) best = failure;
    }
    if (best!.progress[1]) {
      run.issues.push(...best!.issues);
      return run;
    }
    // A schema that only hands its value on has no name.
    const names = (): string[] =>
      reachable(members, ({ type }) => !type.name).map(({ type }) => type.name);
    expected ??= [...new Set(names())].filter(Boolean).join(" or ");
    const missing = best!.issues[0]!.code === "missing";
    return raise(node.type, value, options, run, [missing ? "missing" : "type", expected]);
  };

  const walk: Walk<unknown> = (node, value, options, run) => {
    const { quiet, strict, redact } = run;
    const start = run.issues.length;
    // Only a union inside another can be asked about the same object twice.
    const [outcomes, mode = 0] =
      run.unions && typeof value === "object" && value ? outcomesOf(node, value, run) : [];
    if (outcomes?.[mode]) return replay(outcomes[mode], run);
    let result: unknown = run;
    run.unions++;
    run.quiet ??= fillOnly;
    run.strict = true;
    for (let index = 0; index < members.length && result === run && !run.halted; index++) {
      const member = members[index]!;
      result = member.attempt(member, value, member.options, run);
    }
    run.quiet = quiet;
    run.strict = strict;
    if (result === run && !quiet) {
      // What is secret to one member must not show in the issues of another.
      run.redact ||= node.type.conceals!(options);
      result = (run.halted ? halt : convert)(node, value, options, run);
      run.redact = redact;
    }
    if (outcomes) outcomes[mode] = toOutcome(result, run, start);
    if (!--run.unions) {
      releaseSources(run, result === run);
      run.halted &&= run.lazies > 0;
    }
    return result;
  };

  return {
    kind: "union",
    name: "",
    attempt: wrapperAttempt(walk),
    children: () => members,
    rebuild: unionType,
  };
}
