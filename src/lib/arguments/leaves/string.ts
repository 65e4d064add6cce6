import { lookalike } from "../reasons.js";
import type { LeafDef } from "../leaf.js";

/** The string type without its constraints, which a format guard does not need. */
export const STRING: LeafDef<string> = {
  id: "string",
  name: "a string",
  is: (value) => typeof value === "string",
  // An object such as a URL is shown as text, so "… is not a string" would read as false.
  unconverted: /* @__PURE__ */ lookalike((_shown, value) => typeof value === "object"),
  // For a pattern, `String` takes five times as long.
  showBound: (bound: unknown) =>
    bound instanceof RegExp ? `/${bound.source}/${bound.flags}` : String(bound),
};
