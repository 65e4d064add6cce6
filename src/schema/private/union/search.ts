/* The full search for a union's member, which runs when no shortcut in `def.ts` applies. */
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

/** The outcome of trying one member. */
interface Trial {
  readonly result: unknown;
  readonly failure: Failure | null;
  readonly converts: boolean;
  /** Whether this was a real run, and not a dry run. A member never gets two real runs. */
  readonly isFinal: boolean;
}

/** How much of the first round the caller has already done. */
export interface Progress {
  /** The number of leading members that do not accept the value unconverted. */
  readonly tried: number;
  /**
   * Whether the last of those has failed a real run, and so has left its failure in `run.failure`.
   */
  readonly hasFailed: boolean;
}

/**
 * The rounds of a search, as `Mode` bits. The first looks for a member that accepts the value
 * unconverted, and the second for one that converts it. If both fail, the third collects the
 * issues.
 */
const UNCONVERTED = Mode.NoConversion | Mode.DryRun;
const CONVERTED = Mode.DryRun;
const FOR_ISSUES = 0;
const ROUNDS: readonly number[] = [UNCONVERTED, CONVERTED, FOR_ISSUES];

export function isOrdered(node: Node, scope: Scope): boolean {
  return (node.settings as UnionSettings).ordered && !checksOutputType(scope);
}

/**
 * The scope for the members. An ordered union may convert even when an outer union forbids it. The
 * outer union then sees the conversion in the run's count.
 */
export function memberScope(node: Node, outer: Scope): Scope {
  return isOrdered(node, outer)
    ? childScope(node, outer, 0, outer.mode & ~Mode.NoConversion)
    : wrapperScope(node, outer);
}

function hasRound(round: number, node: Node, scope: Scope): boolean {
  if (round === UNCONVERTED) return !isOrdered(node, scope);
  return round === CONVERTED ? !(scope.mode & Mode.NoConversion) : !ignoresIssues(scope);
}

/**
 * Tries a member in `trialScope`. If a dry run passes only by skipping a user's function, a real
 * run confirms it.
 */
function tryMember(
  { node, attempt }: PreparedNode,
  value: unknown,
  trialScope: Scope,
  scope: Scope,
): Trial {
  const { run } = scope;
  // Comparing the run's two counters before and after shows what this member has done.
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
  // An outer union reads the same counters. It must not see a conversion by a member that is not
  // chosen, so `search` counts only the winner's. It must see a skipped call that nothing confirmed.
  run.conversions = conversions;
  if (!isUnconfirmed) run.skippedCalls = skippedCalls;
  return { result, failure: failed(result, scope) ? run.failure : null, converts, isFinal };
}

/** Fails because no member accepts the value. */
function failUnion(node: Node, value: unknown, outer: Scope, trials: (Trial | null)[]): unknown {
  const failures = trials.map((trial) => trial?.failure).filter((each) => !!each);
  const isMissing = failures.some(({ reason }) => reason.code === "missing");
  if (failures.some(({ reason }) => reason.halts)) return fail(node, value, outer, TOO_DEEP);
  if (ignoresIssues(outer)) return fail(node, value, outer, isMissing ? MISSING : WRONG_TYPE);
  const blamed = furthest(failures);
  return blamed
    ? failLikeChild(node, value, outer, blamed, isMissing)
    : fail(node, value, outer, noMember(node, failures, isMissing));
}

/**
 * Runs the rounds, and returns the trial of the chosen member. `trials` gets each member's latest
 * failed trial.
 */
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

/**
 * Returns the result of the first member that accepts the value unconverted. If there is none, it
 * uses the first member that can convert the value.
 */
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
