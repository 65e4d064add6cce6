import { constrainArray } from "../constraints/sized.js";
import { enclose, type Walk } from "../container.js";
import { functionOption } from "../options.js";
import type { Attempt, Constrain, Node, Options, Run, Type } from "../protocol.js";
import { childOption, concealsChild } from "./child.js";
import { noteRejected, reportItems } from "./report.js";
import { walkArray } from "./walk-array.js";

const walk: Walk<unknown[]> = (node, array, options, run) => {
  const child = childOption(options, "ensureItem")!;
  return walkArray(node, array, options, run, {
    nodeAt: () => child,
    keepHoles: true,
    onRejected: noteRejected,
  });
};

export const constrainItems: Constrain<unknown[]> = (array, options) => {
  if (options.ensureItem != null) functionOption(options, "ensureItem");
  return constrainArray(array, options);
};

/** Gives an array that met its constraints, through `ensureItem` where that is given. */
export function takeArray(node: Node, array: unknown[], options: Options, run?: Run): unknown {
  return options.ensureItem && functionOption(options, "ensureItem")
    ? enclose(node, array, options, run, walk, 1)
    : array;
}

/** The type of `ensureArray` and of `parseArray`, which differ in how they come by the array. */
export function arrayType(attempt: Attempt, constrain = constrainItems): Type {
  return {
    name: "an array",
    attempt,
    constrain,
    conceals: concealsChild("ensureItem"),
    report: reportItems(" ", ", "),
  };
}
