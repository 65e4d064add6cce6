import { merge } from "../arguments/options/merge.js";
import { mistake } from "../arguments/options/mistake.js";
import { isOptions, NO_OPTIONS, option, type Options } from "../arguments/options/read.js";
import { checkCommon, Trait, traitsOf } from "../arguments/options/table.js";
import { type Node, Protocol, type Type } from "./node.js";

/** The node of a type under some options. It throws for a mistake in the type's own. */
export function settle(type: Type, options: Options = NO_OPTIONS, bound: Options = options): Node {
  const traits = options === NO_OPTIONS ? 0 : traitsOf(options);
  const reaching = traits & Trait.Reaches ? options : NO_OPTIONS;
  return {
    version: Protocol.Version,
    type,
    options,
    bound,
    traits,
    strict: option(reaching, "strict"),
    locale: option(reaching, "locale"),
    timeZone: option(reaching, "timeZone"),
    own: type.settle?.(traits & (Trait.Constrains | Trait.Reaches) ? options : NO_OPTIONS),
  };
}

/** A node with more options bound. They are copied, and all are checked at once. */
export function bind(node: Node, options: unknown): Node {
  const bound = isOptions(options) ? merge(node.options, options) : mistake("options", "an object");
  checkCommon(bound);
  return settle(node.type, bound);
}

/** A node under the options of one call, if there are any. */
export function forCall(node: Node, options: unknown): Node {
  const { type, bound } = node;
  return isOptions(options)
    ? settle(type, bound === NO_OPTIONS ? options : merge(bound, options), bound)
    : node;
}
