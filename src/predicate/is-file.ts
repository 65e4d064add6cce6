import { isBlob } from "../blob/is.js";
import { isHostObject } from "../lib/brands/host.js";
import type { PartialGuard } from "../lib/types/guard.js";
import type { HostBlob } from "../lib/types/values.js";

/**
 * Whether the value is a File, from any realm.
 *
 * @example
 * isFile(new File([], "a.txt")); // true
 * isFile(new Blob([])); // false
 */
export const isFile = ((value: unknown): boolean => {
  try {
    return isBlob(value) && isHostObject(value, "File", "name", "slice");
  } catch {
    return false;
  }
}) as PartialGuard<HostBlob & { readonly name: string; readonly lastModified: number }>;

export default isFile;
