/**
 * Whether `Symbol.toStringTag` exists, which it does in every supported runtime. It exists only for
 * programs written for the package `type`.
 */
export const isToStringTagSupported: boolean = typeof Symbol.toStringTag === "symbol";

export default isToStringTagSupported;
