import { isPrototypeObject } from "./prototype.js";

/** Whether the value is an array that works as one. */
export function isRealArray(value: unknown): value is unknown[] {
  try {
    return (
      Array.isArray(value) &&
      typeof value.push === "function" &&
      typeof value.splice === "function" &&
      !isPrototypeObject(value)
    );
  } catch {
    return false;
  }
}
