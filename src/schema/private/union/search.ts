/* How a union chooses its member. */
import { MISSING, TOO_DEEP, WRONG_TYPE } from "../../../lib/arguments/reasons.js";
import type { UnionSettings } from "../../../lib/engine/settings.js";
import { fail } from "../../../lib/engine/fail.js";
import type { Failure } from "../../../lib/engine/failure.js";
import type { Node } from "../../../lib/engine/node.js";
import { type PreparedNode, rewindIterator } from "../../../lib/engine/prepared.js";
import {
  childScope,
  failed,
  checksOutputType,
  ignoresIssues,
  Mode,
  type Scope,
} from "../../../lib/engine/scope.js";
import { failLikeChild, wrapperScope } from "../wrapper.js";
import { furthest, noMember } from "./blame.js";

/** What came of trying one member. */
interface Trial {
  readonly result: unknown;
  readonly failure: Failure | null;
  readonly converts: boolean;
  /** Set once the member has run in earnest, which it never does twice. */
  readonly isFinal: boolean;
}

/** How far the caller has come with the first round. */
export interface Progress {
  /** So many members do not take the value unconverted. */
  readonly tried: number;
  /** Whether the last of them has run in earnest, and left its failure in the run. */
  readonly hasFailed: boolean;
}

/** Who takes the value unconverted? Who converts it? And if nobody does, what is wrong with it? */
const UNCONVERTED = Mode.NoConversion | Mode.DryRun;
const CONVERTED = Mode.DryRun;
const FOR_ISSUES = 0;
const ROUNDS: readonly number[] = [UNCONVERTED, CONVERTED, FOR_ISSUES];

export function isOrdered(node: Node, scope: Scope): boolean {
  return (node.settings as UnionSettings).ordered && !checksOutputType(scope);
}

/** An ordered union converts even where a union around it allows no conversion, and then says that it has. */
export function memberScope(node: Node, outer: Scope): Scope {
  return isOrdered(node, outer)
    ? childScope(node, outer, 0, outer.mode & ~Mode.NoConversion)
    : wrapperScope(node, outer);
}

function hasRound(round: number, node: Node, scope: Scope): boolean {
  if (round === UNCONVERTED) return !isOrdered(node, scope);
  return round === CONVERTED ? !(scope.mode & Mode.NoConversion) : !ignoresIssues(scope);
}

/** Tries a member under `trialScope`. Where a dry run has had to guess, the member then runs in earnest. */
function tryMember(
  { node, attempt }: PreparedNode,
  value: unknown,
  trialScope: Scope,
  scope: Scope,
): Trial {
  const { run } = scope;
  const { conversions, skippedCalls } = run;
  let result = attempt(node, rewindIterator(value, scope), trialScope);
  let isUnconfirmed = run.skippedCalls > skippedCalls && !failed(result, scope);
  let isFinal = !(trialScope.mode & Mode.DryRun);
  if (isUnconfirmed && !(scope.mode & Mode.DryRun)) {
    run.conversions = conversions;
    result = attempt(node, rewindIterator(value, scope), scope);
    isUnconfirmed = false;
    isFinal = true;
  }
  const converts = run.conversions > conversions && !isUnconfirmed;
  run.conversions = conversions;
  if (!isUnconfirmed) run.skippedCalls = skippedCalls;
  return { result, failure: failed(result, scope) ? run.failure : null, converts, isFinal };
}

/** Fails for a value that no member takes. */
function failUnion(node: Node, value: unknown, outer: Scope, trials: (Trial | null)[]): unknown {
  const failures = trials.flatMap((trial) => trial?.failure ?? []);
  const isMissing = failures.some(({ reason }) => reason.code === "missing");
  if (failures.some(({ reason }) => reason.halts)) return fail(node, value, outer, TOO_DEEP);
  if (ignoresIssues(outer)) return fail(node, value, outer, isMissing ? MISSING : WRONG_TYPE);
  const blamed = furthest(failures);
  return blamed
    ? failLikeChild(node, value, outer, blamed, isMissing)
    : fail(node, value, outer, noMember(node, failures, isMissing));
}

/** The outcome of the member that is used, if one is. `outcomes` gets the latest of each. */
function choose(
  node: Node,
  members: readonly PreparedNode[],
  value: unknown,
  scope: Scope,
  trials: (Trial | null)[],
  tried: number,
): Trial | undefined {
  for (const round of ROUNDS) {
    if (!hasRound(round, node, scope)) continue;
    const trialScope = childScope(node, scope, 0, scope.mode | round);
    for (let index = round === UNCONVERTED ? tried : 0; index < members.length; index++) {
      const earlier = trials[index];
      const trial = earlier?.isFinal
        ? earlier
        : tryMember(members[index]!, value, trialScope, scope);
      if (!trial.failure && !(trial.converts && round === UNCONVERTED)) return trial;
      trials[index] = trial;
      if (trial.failure?.reason.halts) return;
    }
  }
}

/** Gives the result of the first member that takes the value unconverted, or else of the first that converts it. */
export function search(
  node: Node,
  members: readonly PreparedNode[],
  value: unknown,
  outer: Scope,
  progress?: Progress,
): unknown {
  const scope = memberScope(node, outer);
  const { run } = scope;
  const trials = members.map((): Trial | null => null);
  if (progress?.hasFailed)
    trials[progress.tried - 1] = {
      result: run,
      failure: run.failure,
      converts: false,
      isFinal: true,
    };
  run.unionDepth++;
  const chosen = choose(node, members, value, scope, trials, progress?.tried ?? 0);
  if (--run.unionDepth === 0) {
    run.iterators?.release(!chosen);
    run.iterators = null;
  }
  if (!chosen) return failUnion(node, value, outer, trials);
  if (chosen.converts) run.conversions++;
  return chosen.result;
}
