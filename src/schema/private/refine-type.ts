import { fail } from "../../lib/engine/fail.js";
import type { Attempt, Node } from "../../lib/engine/node.js";
import type { Part } from "../../lib/engine/part.js";
import { failed, type Scope } from "../../lib/engine/scope.js";
import { holds } from "../../lib/engine/users-code.js";
import { gatherOwn } from "../../lib/issues/failure.js";
import { type Fault, WRONG_TYPE } from "../../lib/issues/faults.js";
import { NO_OPTIONS } from "../../lib/options/read.js";
import type { Test } from "../../lib/types/guard.js";
import type { SchemaType } from "./create-schema.js";
import { failAs, fillsFirst, handOn, within, wrapperType } from "./wrapper.js";

export interface RefineType extends SchemaType {
  readonly action: Test;
  readonly message: string | undefined;
  readonly needs?: readonly string[] | undefined;
}

const BROKEN: Fault = { code: "custom", expected: "valid" };

/** Fails for a result that the rule has refused. */
export function failRule(node: Node, value: unknown, outer: Scope, result: unknown): unknown {
  const { message } = node.type as RefineType;
  const rule = { ...node, options: message ? { errorMessage: message } : NO_OPTIONS };
  return fail(node, value, outer, WRONG_TYPE, gatherOwn(undefined, rule, result, BROKEN));
}

export function refinedType(child: Node, test: Test, message: string | undefined): SchemaType {
  const make =
    (part: Part): Attempt =>
    (node, value, outer) => {
      if (fillsFirst(node, value, outer)) return fail(node, value, outer);
      const scope = within(node, outer);
      const result = handOn(part, value, scope);
      if (failed(result, scope)) return failAs(node, value, outer);
      const origin = scope.run.retry ? ([value, part] as const) : undefined;
      return holds(test, result, scope, origin) ? result : failRule(node, value, outer, result);
    };
  const own: Partial<RefineType> = { action: test, message };
  return wrapperType("refine", child, make, own);
}
