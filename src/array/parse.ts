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
import { checksOutputType, isStrict } from "../lib/engine/scope.js";
import { createNode } from "../lib/engine/create-node.js";
import { reportPaths } from "../lib/issues/report-paths.js";
import { trimmed } from "../lib/text/create-parse.js";
import { indexedItems, readList } from "../lib/text/list.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { ArrayTextOptions, ItemOptions, LengthOptions } from "../lib/types/options.js";
import type { None } from "../lib/types/result.js";

interface Settings extends Contents {
  readonly separator: string | false;
  readonly dropBlank: boolean;
}

const HAS_BLANKS: Reason = { code: "type", expected: "free of blank items" };

function readSettings(options: Options): Settings {
  const separator = getOption(options, "separator") ?? ",";
  if (separator !== false && (typeof separator !== "string" || !separator)) {
    usageError("separator", "text that is not empty, or false");
  }
  return { ...readItemsSettings(options), separator, dropBlank: !!getOption(options, "dropBlank") };
}

function toArray(input: unknown, separator: string | false): unknown[] | Reason {
  if (typeof input !== "string") return indexedItems(input) ?? [input];
  return separator ? readList(input, separator) : [input];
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
  const { separator, dropBlank } = node.settings as Settings;
  const isList = isRealArray(input);
  if (!isList && isStrict(node, scope)) return fail(node, value, scope);
  if (!isList) scope.run.conversions++;
  let array = isList ? input : toArray(input, separator);
  if (dropBlank && Array.isArray(array)) {
    const kept = withoutBlanks(array, node.options);
    array =
      checksOutputType(scope) && (kept as unknown[]).length !== array.length ? HAS_BLANKS : kept;
  }
  return Array.isArray(array)
    ? checkArray(node, array, scope, value)
    : fail(node, value, scope, array);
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
