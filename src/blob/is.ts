import { attachDef } from "../lib/arguments/guard-def.js";
import { isHostObject } from "../lib/brands/host.js";
import type { HostBlob } from "../lib/types/values.js";

/**
 * Checks whether the value is a Blob or a File.
 *
 * @example
 * isBlob(new Blob(["a"])); // true
 * isBlob({ size: 1, type: "" }); // false
 */
export function isBlob(value: unknown): value is HostBlob {
  const blob = value as HostBlob | undefined;
  try {
    return (
      typeof blob?.slice === "function" &&
      typeof blob.size === "number" &&
      isHostObject(blob, "Blob", "size", "slice")
    );
  } catch {
    return false;
  }
}

attachDef(isBlob, { id: "blob", name: "a blob" });

export default isBlob;
