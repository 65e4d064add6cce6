/*
 * The tables of a function are in the file of its path: `url/parse.js` for `parseUrl`. Those of a
 * mechanism that many functions share are under `lib/`, or in a file named `every-…`. `pick` and `omit`
 * are tested with `extend`, and `hasPath` with `getPath`.
 */
import { byTitle } from "./harness.js";
import arrayEnsureTables from "./array/ensure.js";
import arrayParseTables from "./array/parse.js";
import assertTables from "./assert.js";
import booleanCoerceTables from "./boolean/coerce.js";
import booleanParseTables from "./boolean/parse.js";
import dateCoerceTables from "./date/coerce.js";
import dateParseTables from "./date/parse.js";
import defineTypeTables from "./define-type.js";
import ensureTables from "./ensure.js";
import everyTypeTables from "./every-type.js";
import formatEveryFormatTables from "./format/every-format.js";
import formatIsHostnameTables from "./format/is-hostname.js";
import functionIsTables from "./function/is.js";
import inspectTypeOfTables from "./inspect/type-of.js";
import integerEnsureTables from "./integer/ensure.js";
import integerParseTables from "./integer/parse.js";
import isEnsureErrorTables from "./is-ensure-error.js";
import iterableEnsureTables from "./iterable/ensure.js";
import jsonSchemaToJsonSchemaTables from "./json-schema/to-json-schema.js";
import jsonSchemaWithJsonSchemaTables from "./json-schema/with-json-schema.js";
import libArgumentsConstraintsTables from "./lib/arguments/constraints.js";
import libArgumentsMessagesTables from "./lib/arguments/messages.js";
import libArgumentsOptionsTables from "./lib/arguments/options.js";
import libArgumentsStandardSchemaTables from "./lib/arguments/standard-schema.js";
import libArgumentsUserCodeTables from "./lib/arguments/user-code.js";
import libArgumentsWordingTables from "./lib/arguments/wording.js";
import libContentsLimitTables from "./lib/contents/limit.js";
import libEngineNestingTables from "./lib/engine/nesting.js";
import libEngineOutputTypeTables from "./lib/engine/output-type.js";
import libIssuesCauseTables from "./lib/issues/cause.js";
import libIssuesSecretsTables from "./lib/issues/secrets.js";
import libTextCreateParseTables from "./lib/text/create-parse.js";
import libToShortStringTables from "./lib/to-short-string.js";
import numberCoerceTables from "./number/coerce.js";
import numberParseTables from "./number/parse.js";
import pathGetTables from "./path/get.js";
import plainMessagesTables from "./plain-messages.js";
import plainObjectEnsureTables from "./plain-object/ensure.js";
import plainObjectIsTables from "./plain-object/is.js";
import predicateAllOfTables from "./predicate/all-of.js";
import predicateAnyOfTables from "./predicate/any-of.js";
import predicateEveryPredicateTables from "./predicate/every-predicate.js";
import predicateIsDeepEqualTables from "./predicate/is-deep-equal.js";
import schemaAnythingTables from "./schema/anything.js";
import schemaArrayOfTables from "./schema/array-of.js";
import schemaAsIsTables from "./schema/as-is.js";
import schemaCheckTables from "./schema/check.js";
import schemaExtendTables from "./schema/extend.js";
import schemaFromJsonTables from "./schema/from-json.js";
import schemaInstanceOfTables from "./schema/instance-of.js";
import schemaLazyTables from "./schema/lazy.js";
import schemaLooseKeysTables from "./schema/loose-keys.js";
import schemaMatchTables from "./schema/match.js";
import schemaNullableTables from "./schema/nullable.js";
import schemaOneOfTables from "./schema/one-of.js";
import schemaOptionalTables from "./schema/optional.js";
import schemaParseFormTables from "./schema/parse-form.js";
import schemaParseJsonTables from "./schema/parse-json.js";
import schemaParseOneOfTables from "./schema/parse-one-of.js";
import schemaPipeTables from "./schema/pipe.js";
import schemaRecordOfTables from "./schema/record-of.js";
import schemaRefineTables from "./schema/refine.js";
import schemaShapeTables from "./schema/shape.js";
import schemaTransformTables from "./schema/transform.js";
import schemaTupleTables from "./schema/tuple.js";
import schemaUnionTables from "./schema/union.js";
import schemaWithArgumentsTables from "./schema/with-arguments.js";
import schemaWithRuleTables from "./schema/with-rule.js";
import stringParseTables from "./string/parse.js";
import testingSamplesTables from "./testing/samples.js";
import uint8ArrayCoerceTables from "./uint8-array/coerce.js";
import uint8ArrayEnsureTables from "./uint8-array/ensure.js";
import unitParseByteSizeTables from "./unit/parse-byte-size.js";
import unitParseDurationTables from "./unit/parse-duration.js";
import urlParseTables from "./url/parse.js";

export const TABLES_BY_PATH = {
  "array/ensure": arrayEnsureTables,
  "array/parse": arrayParseTables,
  assert: assertTables,
  "boolean/coerce": booleanCoerceTables,
  "boolean/parse": booleanParseTables,
  "date/coerce": dateCoerceTables,
  "date/parse": dateParseTables,
  "define-type": defineTypeTables,
  ensure: ensureTables,
  "every-type": everyTypeTables,
  "format/every-format": formatEveryFormatTables,
  "format/is-hostname": formatIsHostnameTables,
  "function/is": functionIsTables,
  "inspect/type-of": inspectTypeOfTables,
  "integer/ensure": integerEnsureTables,
  "integer/parse": integerParseTables,
  "is-ensure-error": isEnsureErrorTables,
  "iterable/ensure": iterableEnsureTables,
  "json-schema/to-json-schema": jsonSchemaToJsonSchemaTables,
  "json-schema/with-json-schema": jsonSchemaWithJsonSchemaTables,
  "lib/arguments/constraints": libArgumentsConstraintsTables,
  "lib/arguments/messages": libArgumentsMessagesTables,
  "lib/arguments/options": libArgumentsOptionsTables,
  "lib/arguments/standard-schema": libArgumentsStandardSchemaTables,
  "lib/arguments/user-code": libArgumentsUserCodeTables,
  "lib/arguments/wording": libArgumentsWordingTables,
  "lib/contents/limit": libContentsLimitTables,
  "lib/engine/nesting": libEngineNestingTables,
  "lib/engine/output-type": libEngineOutputTypeTables,
  "lib/issues/cause": libIssuesCauseTables,
  "lib/issues/secrets": libIssuesSecretsTables,
  "lib/text/create-parse": libTextCreateParseTables,
  "lib/to-short-string": libToShortStringTables,
  "number/coerce": numberCoerceTables,
  "number/parse": numberParseTables,
  "path/get": pathGetTables,
  "plain-messages": plainMessagesTables,
  "plain-object/ensure": plainObjectEnsureTables,
  "plain-object/is": plainObjectIsTables,
  "predicate/all-of": predicateAllOfTables,
  "predicate/any-of": predicateAnyOfTables,
  "predicate/every-predicate": predicateEveryPredicateTables,
  "predicate/is-deep-equal": predicateIsDeepEqualTables,
  "schema/anything": schemaAnythingTables,
  "schema/array-of": schemaArrayOfTables,
  "schema/as-is": schemaAsIsTables,
  "schema/check": schemaCheckTables,
  "schema/extend": schemaExtendTables,
  "schema/from-json": schemaFromJsonTables,
  "schema/instance-of": schemaInstanceOfTables,
  "schema/lazy": schemaLazyTables,
  "schema/loose-keys": schemaLooseKeysTables,
  "schema/match": schemaMatchTables,
  "schema/nullable": schemaNullableTables,
  "schema/one-of": schemaOneOfTables,
  "schema/optional": schemaOptionalTables,
  "schema/parse-form": schemaParseFormTables,
  "schema/parse-json": schemaParseJsonTables,
  "schema/parse-one-of": schemaParseOneOfTables,
  "schema/pipe": schemaPipeTables,
  "schema/record-of": schemaRecordOfTables,
  "schema/refine": schemaRefineTables,
  "schema/shape": schemaShapeTables,
  "schema/transform": schemaTransformTables,
  "schema/tuple": schemaTupleTables,
  "schema/union": schemaUnionTables,
  "schema/with-arguments": schemaWithArgumentsTables,
  "schema/with-rule": schemaWithRuleTables,
  "string/parse": stringParseTables,
  "testing/samples": testingSamplesTables,
  "uint8-array/coerce": uint8ArrayCoerceTables,
  "uint8-array/ensure": uint8ArrayEnsureTables,
  "unit/parse-byte-size": unitParseByteSizeTables,
  "unit/parse-duration": unitParseDurationTables,
  "url/parse": urlParseTables,
};

/** Every table, by its path and title. `realm` is the global object of another realm. */
export function allTables(realm) {
  return byTitle(
    Object.entries(TABLES_BY_PATH).flatMap(([path, tablesIn]) =>
      Object.entries(tablesIn(realm)).map(([title, rows]) => [`${path}: ${title}`, rows]),
    ),
  );
}
