import { assertionTables } from "./assertions.js";
import { connectionStringTables } from "./connection-strings.js";
import { constraintTables } from "./constraints.js";
import { contentTables } from "./contents.js";
import { dateTextTables } from "./date-text.js";
import { formGuidanceTables } from "./form-guidance.js";
import { formTables } from "./forms.js";
import { hardValueTables } from "./hard-values.js";
import { inspectionTables } from "./inspection.js";
import { matchTables } from "./match.js";
import { numberTextTables } from "./number-text.js";
import { optionsObjectTables } from "./options-objects.js";
import { optionTables } from "./options.js";
import { otherTextTables } from "./other-text.js";
import { peopleTextTables } from "./people-text.js";
import { schemaTables } from "./schemas.js";
import { nestingTables } from "./nesting.js";
import { requestTables } from "./requests.js";
import { builderTables } from "./builders.js";
import { messageTables } from "./messages.js";
import { jsonSchemaTables } from "./json-schema.js";
import { jsonSchemaToolTables } from "./json-schema-tools.js";
import { secretTables } from "./secrets.js";
import { unionTables } from "./unions.js";
import { usersCodeTables } from "./users-code.js";
import { typeTables } from "./types.js";
import { byteTables } from "./bytes.js";
import { wordingTables } from "./wording.js";
import schemaParseFormRows from "./schema/parse-form.js";
import schemaShapeRows from "./schema/shape.js";
import schemaArrayOfRows from "./schema/array-of.js";
import arrayParseRows from "./array/parse.js";
import stringParseRows from "./string/parse.js";
import formatIsHostnameRows from "./format/is-hostname.js";
import urlParseRows from "./url/parse.js";
import unitParseDurationRows from "./unit/parse-duration.js";
import dateParseRows from "./date/parse.js";
import schemaLazyRows from "./schema/lazy.js";
import libIssuesCauseRows from "./lib/issues/cause.js";
import predicateAnyOfRows from "./predicate/any-of.js";
import jsonSchemaToJsonSchemaRows from "./json-schema/to-json-schema.js";
import schemaAsIsRows from "./schema/as-is.js";
import schemaAnythingRows from "./schema/anything.js";
import schemaFromJsonRows from "./schema/from-json.js";
import schemaRefineRows from "./schema/refine.js";
import schemaWithRuleRows from "./schema/with-rule.js";

/** Every table by its title. `realm` is the global object of another realm. */
export function allTables(realm) {
  return {
    ...typeTables(),
    ...optionTables(),
    ...optionsObjectTables(realm),
    ...constraintTables(),
    ...assertionTables(),
    ...contentTables(),
    ...hardValueTables(realm),
    ...numberTextTables(),
    ...dateTextTables(),
    ...otherTextTables(),
    ...peopleTextTables(),
    ...connectionStringTables(),
    ...schemaTables(realm),
    ...nestingTables(),
    ...secretTables(),
    ...jsonSchemaTables(),
    ...jsonSchemaToolTables(),
    ...builderTables(),
    ...messageTables(),
    ...wordingTables(),
    ...byteTables(realm),
    ...requestTables(),
    ...formTables(),
    ...formGuidanceTables(),
    ...unionTables(),
    ...usersCodeTables(),
    ...matchTables(realm),
    ...inspectionTables(realm),
    ...schemaParseFormRows(realm),
    ...schemaShapeRows(realm),
    ...schemaArrayOfRows(realm),
    ...arrayParseRows(realm),
    ...stringParseRows(realm),
    ...formatIsHostnameRows(realm),
    ...urlParseRows(realm),
    ...unitParseDurationRows(realm),
    ...dateParseRows(realm),
    ...schemaLazyRows(realm),
    ...libIssuesCauseRows(realm),
    ...predicateAnyOfRows(realm),
    ...jsonSchemaToJsonSchemaRows(realm),
    ...schemaAsIsRows(realm),
    ...schemaAnythingRows(realm),
    ...schemaFromJsonRows(realm),
    ...schemaRefineRows(realm),
    ...schemaWithRuleRows(realm),
  };
}
