import { lookalike } from "../reasons.js";
import type { LeafDef } from "../leaf.js";

/** The string type without its constraints, which a format has no need of. */
export const STRING: LeafDef<string> = {
  id: "string",
  name: "a string",
  is: (value) => typeof value === "string",
  // Any text is a string, but "1 is not a string" reads as true.
  unconverted: /* @__PURE__ */ lookalike((_shown, value) => typeof value === "object"),
};
