/* What a node's defaults and fallback add to its schema. */
import { hasOption, getOption } from "../../lib/arguments/options/read.js";
import type { Node } from "../../lib/engine/node.js";
import { hasDefaultOrFallback } from "../../lib/engine/queries.js";
import { failed, Mode, createScope } from "../../lib/engine/scope.js";
import { createNode } from "../../lib/engine/create-node.js";
import { OptionFlag } from "../../lib/engine/option-flags.js";
import { isDeepEqual } from "../../predicate/is-deep-equal.js";
import { admits } from "./admits.js";
import { type Context, type Json, unrepresentable } from "./context.js";
import { anyOfSchemas, asJson, enumOf, orNull } from "./values.js";

const SUBSTITUTES = ["default", "fallback"];

/** Adds the node's default and fallback to its output schema, since they are returned unchecked. */
export function withSubstitutes(
  schema: Json,
  node: Node,
  context: Context,
  isOverlaid: boolean,
): Json {
  const { options, flags } = node;
  const returnsNull = (flags & OptionFlag.AnyDefault) === OptionFlag.Optional;
  let widened = returnsNull ? orNull(schema, context) : schema;
  const otherOptions = Object.entries(options).filter(([key]) => !SUBSTITUTES.includes(key));
  const bare = createNode(node.def, Object.fromEntries(otherOptions));
  for (const key of SUBSTITUTES) {
    if (!hasOption(options, key) || options[key] === undefined) continue;
    const [copy] = asJson(options[key]) ?? [];
    if (copy === null) {
      widened = orNull(widened, context);
    } else if (copy === undefined) {
      if (!isOverlaid) widened = unrepresentable(`the ${key}`, context);
    } else if (!returnsUnchanged(bare, copy)) {
      widened = hasSecretDefault(node, context)
        ? {}
        : anyOfSchemas([widened, enumOf([copy], context)]);
    }
  }
  return widened;
}

/** Whether the node accepts this value and returns it unchanged. */
function returnsUnchanged(node: Node, value: unknown): boolean {
  const scope = createScope();
  const [result] = asJson(node.def.attempt(node, value, scope)) ?? [];
  return JSON.stringify(result) === JSON.stringify(value);
}

/** Whether a default must not be written: it is under `redact`, or has a part such as a URL's password. */
function hasSecretDefault(node: Node, { hidden }: Context): boolean {
  const { mask } = node.def;
  if (hidden || !mask) return hidden;
  const hasSecret = (value: unknown): boolean =>
    typeof value === "string"
      ? mask(value, node) !== value
      : Object(value) === value && Object.values(value!).some(hasSecret);
  const defaults = [...SUBSTITUTES, "defaultInput"].map((key) =>
    asJson(getOption(node.options, key)),
  );
  // A mask that changes even empty text hides everything.
  return hasSecret("") || defaults.some(hasSecret);
}

/** Whether the node's options make `null` one of its results. */
export function isNullMeant({ options }: Node): boolean {
  return !!getOption(options, "isOptional") || options.default === null;
}

/** Whether the node accepts `null` through a default or a fallback. */
export function replacesNull(node: Node, context: Context): boolean {
  return hasDefaultOrFallback(node) && takesNull(node, context);
}

/**
 * Whether the node accepts `null`. It is run to find out, since a `defaultInput` may be invalid.
 */
export function takesNull(node: Node, { strict }: Context): boolean {
  const scope = { ...createScope(Mode.DryRun), strict };
  return !failed(node.def.attempt(node, null, scope), scope);
}

/** Whether the node turns this input into its `default`, without calling a user's function. */
function keepsDefault(node: Node, input: unknown, { strict }: Context): boolean {
  const scope = { ...createScope(Mode.DryRun), strict };
  const result = node.def.attempt(node, input, scope);
  if (failed(result, scope) || scope.run.skippedCalls) return false;
  return !!asJson(result) && isDeepEqual(result, node.options.default);
}

/**
 * The value for the `default` keyword, or `undefined`. A validator puts it into the input, so it is
 * written only if the node accepts it and returns the same as for a missing value.
 */
export function defaultOf(node: Node, schema: Json, context: Context): unknown {
  if (!context.reachesDefault || !hasDefaultOrFallback(node) || hasSecretDefault(node, context))
    return;
  const { options } = node;
  const isPlainDefault = hasOption(options, "default");
  if (!context.isInput) return isPlainDefault ? asJson(options.default)?.[0] : undefined;
  if (!isPlainDefault && getOption(options, "makeDefault")) return;
  const [input] =
    asJson(isPlainDefault ? options.default : getOption(options, "defaultInput")) ?? [];
  if (input === undefined || !admits(schema, input)) return;
  return !isPlainDefault || keepsDefault(node, input, context) ? input : undefined;
}
