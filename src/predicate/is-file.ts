import { isBlob } from "../blob/is.js";
import { attachDef } from "../lib/arguments/guard-def.js";
import { isHostObject } from "../lib/brands/host.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { HostBlob } from "../lib/types/values.js";

/**
 * Checks whether the value is a File.
 *
 * @example
 * isFile(new File([], "a.txt")); // true
 * isFile(new Blob([])); // false
 */
export const isFile = ((value: unknown): boolean => {
  try {
    if (!isBlob(value)) return false;
    // In Bun, File and Blob share one prototype, and only `instanceof` tells them apart.
    return (
      isHostObject(value, "File", "name", "slice") ||
      (File.prototype === Blob.prototype && value instanceof File)
    );
  } catch {
    return false;
  }
}) as PartialGuard<HostBlob & { readonly name: string; readonly lastModified: number }>;

attachDef(isFile, { id: "file", name: "a file" });

export default isFile;
