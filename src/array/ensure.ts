import { isRealArray } from "../lib/brands/array.js";
import { arrayDef, readItemsSettings, checkArray } from "../lib/contents/array-def.js";
import { ensureContents } from "../lib/contents/ensure-contents.js";
import { fail } from "../lib/engine/fail.js";
import type { Attempt } from "../lib/engine/node.js";
import { reportItems } from "../lib/issues/report-contents.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { ItemOptions, LengthOptions } from "../lib/types/options.js";
import { isArray } from "./is.js";

const attempt: Attempt = (node, value, scope) =>
  isRealArray(value) ? checkArray(node, value, scope, value) : fail(node, value, scope);

/**
 * Returns the value if it is an array, and otherwise throws. With `ensureItem`, it checks each item
 * and returns a new array of the results.
 *
 * @example
 * ensureArray([1, "2"], { ensureItem: ensureInteger }); // [1, 2]
 * ensureArray("a"); // throws "a is not an array"
 */
export const ensureArray: EnsureObject<unknown[], LengthOptions & ItemOptions, readonly unknown[]> =
  /* @__PURE__ */ ensureContents(
    isArray,
    (options) => options.ensureItem != null,
    /* @__PURE__ */ arrayDef({
      attempt,
      readSettings: readItemsSettings,
      report: /* @__PURE__ */ reportItems(" ", ", "),
    }),
  );

export default ensureArray;
