/** Whether a function is the engine's own. A bound function and a proxy of one show as such too. */
export function isNative(value: Function): boolean {
  return /^function[^{]*\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));
}
