import { ensureLeaf } from "../lib/arguments/create-leaf.js";
import { defOf } from "../lib/arguments/guard-def.js";
import type { EnsureObject } from "../lib/types/ensure.js";
import type { HostUrl } from "../lib/types/values.js";
import { isUrl } from "./is.js";

/**
 * Returns the value if it is a `URL` object, and otherwise throws. It does not read text: use
 * `parseUrl` for that.
 *
 * @example
 * ensureUrl(new URL("https://example.com"));
 * ensureUrl("/a"); // throws "/a is not a URL"
 */
export const ensureUrl: EnsureObject<HostUrl> = /* @__PURE__ */ ensureLeaf(defOf(isUrl)!);

export default ensureUrl;
