/** For programs written for `type` only. It is so in every engine that runs this package. */
export const isToStringTagSupported: boolean = typeof Symbol.toStringTag === "symbol";

export default isToStringTagSupported;
