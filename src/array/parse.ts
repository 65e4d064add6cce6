import { isOverLimit, itemLimit } from "../lib/arguments/constraints/items.js";
import { type Reason, MISSING, TOO_MANY_ITEMS, UNREADABLE } from "../lib/arguments/reasons.js";
import { usageError } from "../lib/arguments/options/usage-error.js";
import { getOption, type Options } from "../lib/arguments/options/read.js";
import { STANDARD_WORDING } from "../lib/arguments/standard-wording.js";
import { isRealArray } from "../lib/brands/array.js";
import { arrayDef, readItemsSettings, checkArray } from "../lib/contents/array-def.js";
import type { Contents } from "../lib/contents/child.js";
import { ensureOf } from "../lib/engine/call.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import { checksOutputType, refusesText } from "../lib/engine/scope.js";
import { createNode } from "../lib/engine/create-node.js";
import { reportPaths } from "../lib/issues/report-paths.js";
import { trimmed } from "../lib/text/create-parse.js";
import { indexedItems, readList, type ListSettings } from "../lib/text/list.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { ArrayTextOptions, ItemOptions, LengthOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";

type Settings = Contents & ListSettings;

const HAS_BLANKS: Reason = { code: "type", expected: "free of blank items" };

function readSettings(options: Options): Settings {
  const separator = getOption(options, "separator") as ListSettings["separator"];
  const isText = typeof separator === "string" && separator !== "";
  if (separator !== undefined && separator !== false && !isText)
    usageError("separator", "text that is not empty, or false");
  return {
    ...readItemsSettings(options),
    separator,
    dropBlank: !!getOption(options, "dropBlank"),
    maxLength: Number(getOption(options, "maxLength") ?? Infinity),
  };
}

function toArray(input: unknown, settings: Settings): unknown[] | Reason {
  return typeof input === "string" ? readList(input, settings) : (indexedItems(input) ?? [input]);
}

function withoutBlanks(array: unknown[], options: Options): unknown[] | Reason {
  try {
    if (isOverLimit(array, itemLimit(options))) return TOO_MANY_ITEMS;
    return Array.from(array).filter((item) => typeof item !== "string" || item.trim());
  } catch {
    return UNREADABLE;
  }
}

const attempt: Attempt = (node, value, scope) => {
  const input = trimmed(value);
  if (input === undefined) return fail(node, value, scope, MISSING);
  const settings = node.settings as Settings;
  const isList = isRealArray(input);
  if (!isList && refusesText(node, scope)) return fail(node, value, scope);
  if (!isList) scope.run.conversions++;
  const array = isList ? input : toArray(input, settings);
  if (!Array.isArray(array)) return fail(node, value, scope, array);
  const kept = settings.dropBlank ? withoutBlanks(array, node.options) : array;
  if (!Array.isArray(kept)) return fail(node, value, scope, kept);
  if (settings.dropBlank && kept.length !== array.length && checksOutputType(scope))
    return fail(node, value, scope, HAS_BLANKS);
  // A message gives the length of an array, which must not count the dropped items.
  return checkArray(node, kept, scope, isList ? kept : value);
};

/**
 * Reads a list from text such as `"a, b"`, or throws. The text is split on `separator`, and each
 * item is trimmed.
 *
 * It also accepts an array or a JSON array, and treats any other value as a single item. Use
 * `ensureItem` to check the items.
 *
 * @example
 * parseArray("1, 2", { ensureItem: parseInteger }); // [1, 2]
 * parseArray(5); // [5]
 */
export const parseArray: Ensure<
  unknown[],
  LengthOptions & ItemOptions & ArrayTextOptions,
  None,
  unknown[] | string
> = /* @__PURE__ */ ensureOf(
  /* @__PURE__ */ createNode(
    /* @__PURE__ */ arrayDef({
      kind: "parser",
      wording: STANDARD_WORDING,
      report: reportPaths,
      attempt,
      readSettings,
    }),
  ),
);

export default parseArray;
