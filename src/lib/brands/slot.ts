import { hasOwn } from "../values/properties.js";
import { findClass } from "./prototype.js";

type Members = Record<string, unknown>;

/** Whether a built-in's method or getter takes the value as its receiver. No tag can fake that. */
export function accepts(member: Function, value: unknown): boolean {
  try {
    member.call(value);
    return true;
  } catch {
    return false;
  }
}

export function getterOf(prototype: object, key: PropertyKey): Function {
  return Object.getOwnPropertyDescriptor(prototype, key)!.get!;
}

/**
 * Whether the value is a proxy that stands in for a built-in, as Vue's `reactive` does. A proxy has
 * no internal slots, so to keep the built-in working it must hand out methods of its own.
 */
export function standsInFor(value: object, name: string, method: string): boolean {
  return (
    !hasOwn(value, method) &&
    (value as Members)[method] !== (Object.getPrototypeOf(value) as Members)[method] &&
    !!findClass(value, name)
  );
}

/**
 * Whether the value is a built-in, or a proxy that keeps one working. `native` is the built-in's
 * own `method`, which must be free of effects. It may throw for a hostile proxy.
 */
export function hasSlots(value: object, name: string, method: string, native: Function): boolean {
  return (
    accepts(native, value) ||
    (standsInFor(value, name, method) && accepts((value as Members)[method] as Function, value))
  );
}
