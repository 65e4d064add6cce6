import { isRealArray } from "../lib/brands/array.js";
import { arrayType, settleItems, takeArray } from "../lib/contents/array-type.js";
import type { Contents } from "../lib/contents/child.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import { isStrict } from "../lib/engine/scope.js";
import { createEnsure } from "../lib/factory/create-ensure.js";
import { MISSING } from "../lib/issues/faults.js";
import { mistake } from "../lib/options/mistake.js";
import { option, type Options } from "../lib/options/read.js";
import { settle } from "../lib/options/settle.js";
import { trimmed } from "../lib/text/create-parse.js";
import type { Ensure } from "../lib/types/ensure.js";
import type { ArrayTextOptions, ItemOptions, LengthOptions } from "../lib/types/options.js";

interface Own extends Contents {
  readonly separator: string;
}

function settleOwn(options: Options): Own {
  const separator = option(options, "separator") ?? ",";
  if (typeof separator !== "string" || !separator) mistake("separator", "text that is not empty");
  return { ...settleItems(options), separator };
}

const attempt: Attempt = (node, value, scope) => {
  const input = trimmed(value);
  if (input === undefined) return fail(node, value, scope, MISSING);
  if (isRealArray(input)) return takeArray(node, input, scope, value);
  if (isStrict(node, scope)) return fail(node, value, scope);
  const { separator } = node.own as Own;
  const array =
    typeof input === "string" ? input.split(separator).map((item) => item.trim()) : [input];
  return takeArray(node, array, scope, value);
};

/**
 * Takes an array, text split on `separator` with its items trimmed, or any other value as one
 * item.
 *
 * @example
 * parseArray("1, 2", { ensureItem: parseInteger }); // [1, 2]
 * parseArray(5); // [5]
 */
export const parseArray: Ensure<unknown[], LengthOptions & ItemOptions & ArrayTextOptions> =
  /* @__PURE__ */ createEnsure(
    /* @__PURE__ */ settle(
      /* @__PURE__ */ arrayType({ kind: "parser", attempt, settle: settleOwn }),
    ),
  );

export default parseArray;
