import { Protocol } from "../arguments/protocol.js";
import { optionsOfCall } from "../arguments/options/merge.js";
import { isOptions, NO_OPTIONS, getOption, type Options } from "../arguments/options/read.js";
import type { Node, Def } from "./node.js";
import { OptionFlag, flagsOf } from "./option-flags.js";

/** Makes a node from a def and its options. Throws a usage error for a bad option of that def. */
export function createNode(
  def: Def,
  options: Options = NO_OPTIONS,
  bound: Options = options,
): Node {
  let flags = options === NO_OPTIONS ? 0 : flagsOf(options);
  // The options of a call are not copied, so they may have a getter that `flagsOf` cannot list.
  if (options !== bound) flags |= OptionFlag.OnFailure;
  const inherited = flags & OptionFlag.Inherited ? options : NO_OPTIONS;
  return {
    version: Protocol.Version,
    def,
    options,
    bound,
    flags,
    strict: getOption(inherited, "strict"),
    locale: getOption(inherited, "locale"),
    timeZone: getOption(inherited, "timeZone"),
    settings: def.readSettings?.(
      flags & (OptionFlag.Constraint | OptionFlag.Inherited) ? options : NO_OPTIONS,
    ),
  };
}

/** The node to use for one call. It is a new node if the call has options. */
export function withCallOptions(node: Node, callOptions: unknown): Node {
  const { def, bound } = node;
  return isOptions(callOptions) ? createNode(def, optionsOfCall(bound, callOptions), bound) : node;
}
