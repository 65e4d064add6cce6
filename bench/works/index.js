import argumentWorks from "./arguments.js";
import plainObjectWorks from "./plain-object.js";
import rejectionWorks from "./rejections.js";
import schemaWorks from "./schemas.js";
import textWorks from "./text.js";

export const headlineWorks = {
  ...argumentWorks,
  ...plainObjectWorks,
  ...textWorks,
  ...schemaWorks,
  ...rejectionWorks,
};

/** Loaded only when asked for, since listing them loads `type`. */
export async function sharedWorks() {
  return (await import("./shared-paths.js")).default;
}
