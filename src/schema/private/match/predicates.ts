import type { Test } from "../../../lib/types/guard.js";
import { isArguments } from "../../../predicate/is-arguments.js";
import { isAsyncFunction } from "../../../predicate/is-async-function.js";
import { isBlank } from "../../../predicate/is-blank.js";
import { isBoxed } from "../../../predicate/is-boxed.js";
import { isBuffer } from "../../../predicate/is-buffer.js";
import { isClass } from "../../../predicate/is-class.js";
import { isCollection } from "../../../predicate/is-collection.js";
import { isDefined } from "../../../predicate/is-defined.js";
import { isEmpty } from "../../../predicate/is-empty.js";
import { isFalsy } from "../../../predicate/is-falsy.js";
import { isFile } from "../../../predicate/is-file.js";
import { isFloat } from "../../../predicate/is-float.js";
import { isGenerator } from "../../../predicate/is-generator.js";
import { isGeneratorFunction } from "../../../predicate/is-generator-function.js";
import { isInfinite } from "../../../predicate/is-infinite.js";
import { isNan } from "../../../predicate/is-nan.js";
import { isNegative } from "../../../predicate/is-negative.js";
import { isNil } from "../../../predicate/is-nil.js";
import { isNull } from "../../../predicate/is-null.js";
import { isNumeric } from "../../../predicate/is-numeric.js";
import { isPositive } from "../../../predicate/is-positive.js";
import { isPrimitive } from "../../../predicate/is-primitive.js";
import { isPropertyKey } from "../../../predicate/is-property-key.js";
import { isScalar } from "../../../predicate/is-scalar.js";
import { isTruthy } from "../../../predicate/is-truthy.js";
import { isUndefined } from "../../../predicate/is-undefined.js";
import { isWindow } from "../../../predicate/is-window.js";

/** Every predicate that takes a single value, by the word that `match` knows it under. */
export const PREDICATES: Readonly<Record<string, Test>> = {
  arguments: isArguments,
  "async-function": isAsyncFunction,
  blank: isBlank,
  boxed: isBoxed,
  buffer: isBuffer,
  class: isClass,
  collection: isCollection,
  defined: isDefined,
  empty: isEmpty,
  falsy: isFalsy,
  file: isFile,
  float: isFloat,
  generator: isGenerator,
  "generator-function": isGeneratorFunction,
  infinite: isInfinite,
  nan: isNan,
  negative: isNegative,
  nil: isNil,
  null: isNull,
  numeric: isNumeric,
  positive: isPositive,
  primitive: isPrimitive,
  "property-key": isPropertyKey,
  scalar: isScalar,
  truthy: isTruthy,
  undefined: isUndefined,
  window: isWindow,
};
