/* What a node's defaults and fallback add to its schema. */
import { hasOption, getOption } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { failed, Mode, createScope } from "../../lib/engine/scope.js";
import { createNode } from "../../lib/engine/create-node.js";
import { OptionFlag } from "../../lib/engine/option-flags.js";
import { isDeepEqual } from "../../predicate/is-deep-equal.js";
import { admits } from "./admits.js";
import { type Context, type Json, unrepresentable } from "./context.js";
import { anyOfSchemas, asJson, enumOf, orNull } from "./values.js";

/** Widens an output by what the options give in a value's place. */
export function withSubstitutes(
  schema: Json,
  node: Node,
  context: Context,
  isSecret: boolean,
  isDescribed: boolean,
): Json {
  const { options, flags } = node;
  let widened =
    (flags & OptionFlag.AnyDefault) === OptionFlag.Optional ? orNull(schema, context) : schema;
  const bare = createNode(
    node.def,
    Object.fromEntries(
      Object.entries(options).filter(([key]) => key !== "default" && key !== "fallback"),
    ),
  );
  for (const key of ["default", "fallback"].filter(
    (each) => hasOption(options, each) && options[each] !== undefined,
  )) {
    const [copy] = asJson(options[key]) ?? [];
    if (copy === null) widened = orNull(widened, context);
    else if (copy === undefined)
      widened = isDescribed ? widened : unrepresentable(`the ${key}`, context);
    else if (!isOutput(bare, copy))
      widened = isSecret ? {} : anyOfSchemas([widened, enumOf([copy], context)]);
  }
  return widened;
}

/** Whether the node gives the value for itself. */
function isOutput(node: Node, value: unknown): boolean {
  const scope = createScope();
  const [result] = asJson(node.def.attempt(node, value, scope)) ?? [];
  return JSON.stringify(result) === JSON.stringify(value);
}

/** Whether a default has a secret in it: a part that is redacted, or the password of a URL. */
export function masksDefault(node: Node): boolean {
  const { mask } = node.def;
  const masks = (value: unknown): boolean =>
    typeof value === "string"
      ? mask!(value, node) !== value
      : Object(value) === value && Object.values(value!).some(masks);
  return (
    !!mask &&
    [
      "",
      ...["default", "defaultInput", "fallback"].map((key) => asJson(getOption(node.options, key))),
    ].some(masks)
  );
}

/** A `defaultInput` may be one that the node refuses. */
export function takesNull(node: Node, { strict }: Context): boolean {
  const scope = { ...createScope(Mode.DryRun), strict };
  return !failed(node.def.attempt(node, null, scope), scope);
}

/** Whether the node gives its `default` also for that as input. No function of the user's is asked. */
function keepsDefault(node: Node, input: unknown, { strict }: Context): boolean {
  const scope = { ...createScope(Mode.DryRun), strict };
  const result = node.def.attempt(node, input, scope);
  if (failed(result, scope) || scope.run.skippedCalls) return false;
  return !!asJson(result) && isDeepEqual(result, node.options.default);
}

/**
 * The `default` to write, if any. A validator fills it in, so as input it must be valid, and give what
 * leaving it out gives.
 */
export function defaultOf(node: Node, schema: Json, context: Context): unknown {
  const { options } = node;
  const isPlainDefault = hasOption(options, "default");
  if (!context.isInput) return isPlainDefault ? asJson(options.default)?.[0] : undefined;
  if (!isPlainDefault && getOption(options, "makeDefault")) return;
  const [input] =
    asJson(isPlainDefault ? options.default : getOption(options, "defaultInput")) ?? [];
  if (input === undefined || !admits(schema, input)) return;
  return !isPlainDefault || keepsDefault(node, input, context) ? input : undefined;
}

/** The same in words, for the subset that has no such keyword. */
export function defaultInWords({ options }: Node, written: unknown): string | undefined {
  if (written != null) return `Default: ${JSON.stringify(written)}.`;
  const hasDefault =
    (options.default ?? getOption(options, "makeDefault") ?? getOption(options, "defaultInput")) !=
    null;
  return hasDefault ? "If it is null, a default applies." : undefined;
}
