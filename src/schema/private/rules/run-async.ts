/* Runs an async schema: first the synchronous check, once, and then all the rules that can run. */
import { ANY_VALUE } from "../../../lib/arguments/leaf.js";
import { fallbackOf } from "../../../lib/arguments/options/common.js";
import type { Options } from "../../../lib/arguments/options/read.js";
import { createNode } from "../../../lib/engine/create-node.js";
import { type Failure, type NestedFailures, addFailure } from "../../../lib/engine/failure.js";
import type { Node } from "../../../lib/engine/node.js";
import { hasFallback } from "../../../lib/engine/queries.js";
import { createScope, failed } from "../../../lib/engine/scope.js";
import { type Layer, wrapInLayers } from "./async-parts.js";
import { type Finding, addFindings } from "./findings.js";
import { Reporter } from "./reporter.js";

export interface Outcome {
  readonly result: unknown;
  readonly failure: Failure | null;
  /** The options of the outermost node, which shape the error. */
  readonly options: Options;
}

async function callRule(
  { rule }: Layer,
  argument: unknown,
): Promise<readonly Finding[] | undefined> {
  const reporter = new Reporter();
  return reporter.close(await rule(argument, reporter.report));
}

/** A node that returns the same result for any value. */
function constantNode(result: unknown): Node {
  return createNode({ ...ANY_VALUE, kind: "transform", attempt: () => result });
}

function failureOf(node: Node, value: unknown, nested: NestedFailures): Failure {
  return { node, value, reason: nested.reason, nested };
}

export async function runLayers(
  inner: Node,
  layers: readonly Layer[],
  value: unknown,
): Promise<Outcome> {
  // What each rule that can run is to get, by the index of its layer.
  const inputs = new Map<number, unknown>();
  const nodes = wrapInLayers(inner, layers, (index, input) => inputs.set(index, input));
  const root = nodes.at(-1) ?? inner;
  const scope = createScope();
  const result = root.def.attempt(root, value, scope);
  const failure = failed(result, scope) ? scope.run.failure : null;

  // `Promise.all` rejects with the first error in time, and handles the later ones.
  const findingsByLayer = await Promise.all(
    layers.map(async (layer, index) =>
      inputs.has(index) ? callRule(layer, inputs.get(index)) : undefined,
    ),
  );

  // Each layer's failure holds that of the layer inside it, so that its `errorMessage` applies.
  let ofRules: Failure | undefined;
  for (const [index, node] of nodes.entries()) {
    const findings = findingsByLayer[index];
    let nested = ofRules && addFailure(undefined, [], ofRules);
    if (findings)
      nested = addFindings(nested, node, failure ? inputs.get(index) : result, findings);
    if (!nested) continue;
    // The rules further out have not seen the fallback, so they run again on it.
    if (hasFallback(node))
      return runLayers(constantNode(fallbackOf(node.options)), layers.slice(index + 1), value);
    ofRules = failureOf(node, value, nested);
  }
  const { options } = root;
  if (!failure || !ofRules) return { result, failure: failure ?? ofRules ?? null, options };
  const both = addFailure(addFailure(undefined, [], failure), [], ofRules);
  return { result, failure: failureOf(root, value, both), options };
}
