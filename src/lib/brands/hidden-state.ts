const HAS_HIDDEN_STATE = /^\[object (?:Map|Set|Date|RegExp|URL|AbortSignal)\]$/;

/** Whether an object is a built-in whose data is not in its properties. It may throw for a hostile proxy. */
export function hasHiddenState(object: object): boolean {
  return HAS_HIDDEN_STATE.test({}.toString.call(object));
}
