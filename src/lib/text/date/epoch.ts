import type { Reason } from "../../arguments/reasons.js";

export const DOUBTFUL_NUMBER: Reason = {
  code: "ambiguous",
  cause: "a bare number could be seconds or milliseconds; set the epochUnit option",
};
