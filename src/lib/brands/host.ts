import { hasOwn } from "../values/properties.js";
import { findPrototype } from "./prototype.js";
import { accepts, getterOf, standsInFor } from "./slot.js";

/**
 * Whether the value is an instance of a web platform class. Node.js and jsdom write these classes
 * in JavaScript, so no one getter knows them all. The value's own chain supplies it: a prototype
 * tagged as the platform tags them, whose getter takes the value and refuses a stranger. It may
 * throw for a hostile proxy.
 */
export function isHostObject(value: object, name: string, getter: string, method: string): boolean {
  const prototype = findPrototype(value, (candidate) => {
    const tag = Object.getOwnPropertyDescriptor(candidate, Symbol.toStringTag);
    return tag?.value === name && !tag.writable && hasOwn(candidate, getter);
  });
  if (!prototype) return false;
  const read = getterOf(prototype, getter);
  const isGlobal =
    prototype === (globalThis as unknown as Record<string, Function>)[name]?.prototype;
  if (!isGlobal && accepts(read, {})) return false;
  return (
    accepts(read, value) ||
    (standsInFor(value, name, method) && Reflect.get(value, getter) !== undefined)
  );
}
