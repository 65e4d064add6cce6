/* The paths of the package `type`, which have more to hold than the others. */

/** Helpers that only programs written for `type` use. They are not in the root. */
export const FOR_TYPE = [
  { path: "lib/is-to-string-tag-supported", name: "isToStringTagSupported" },
  { path: "lib/resolve-error-message", name: "resolveErrorMessage" },
  { path: "lib/resolve-exception", name: "resolveException" },
  { path: "lib/safe-to-string", name: "safeToString" },
];

const COERCED =
  "array-length big-int finite integer natural-number number safe-integer string time-value";
const TESTED =
  "array array-like constructor date error function iterable map object plain-function plain-object promise reg-exp set thenable value";

export const TYPE_PATHS = [
  ...COERCED.split(" ").flatMap((type) => [`${type}/coerce`, `${type}/ensure`]),
  ...TESTED.split(" ").flatMap((type) => [`${type}/is`, `${type}/ensure`]),
  "prototype/is",
  "ensure",
  "lib/to-short-string",
  ...FOR_TYPE.map(({ path }) => path),
];
