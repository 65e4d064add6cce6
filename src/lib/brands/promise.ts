import { isNative } from "./native.js";
import { findPrototype } from "./prototype.js";
import { standsInFor } from "./slot.js";

let intrinsic: PromiseConstructor | undefined;

/** The engine's own `Promise`, even where the global was replaced before this module loaded. */
function nativePromise(): PromiseConstructor {
  return (intrinsic ??= (async (): Promise<void> => {})().constructor as PromiseConstructor);
}

function isNativePrototype(prototype: object): boolean {
  return (
    Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value === "Promise" &&
    isNative(prototype.constructor)
  );
}

/**
 * Whether a thenable is a promise. Calling `then` would tell, but would mark a rejection as
 * handled. `Promise.resolve` gives a real promise back untouched. It may throw for a hostile proxy.
 */
export function hasPromiseSlots(value: object): boolean {
  const Native = nativePromise();
  const prototype =
    value instanceof Native ? Native.prototype : findPrototype(value, isNativePrototype);
  // Where zone.js or a library has taken over the global, its instances are the program's promises.
  if (!prototype) return value instanceof Promise;
  if (
    (value as Promise<unknown>).then !== Native.prototype.then &&
    standsInFor(value, "Promise", "then")
  ) {
    return true;
  }
  // `resolve` would construct any other class, and have it call the forgery's `then`.
  const Class = value.constructor;
  if (Class !== prototype.constructor && !{}.isPrototypeOf.call(prototype.constructor, Class))
    return false;
  const resolved = Native.resolve.call(Class, value);
  if (resolved === value) return true;
  // A forgery makes the new promise reject, which nobody is waiting for.
  void Native.prototype.then.call(resolved, undefined, () => {});
  return false;
}
