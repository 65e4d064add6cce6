/* What a parser rejects inside `fromJson`, although it would accept it elsewhere. */
import { STRING } from "../../../lib/arguments/leaves/string.js";
import { getOption } from "../../../lib/arguments/options/read.js";
import { type Reason, WRONG_TYPE } from "../../../lib/arguments/reasons.js";
import { isRealArray } from "../../../lib/brands/array.js";
import { fail } from "../../../lib/engine/fail.js";
import type { Def, Node } from "../../../lib/engine/node.js";
import { BLANK_TEXT, type Parser } from "../../../lib/text/create-parse.js";
import { DOUBTFUL_NUMBER } from "../../../lib/text/date/epoch.js";

/** It is not reported as missing, so that no default applies. It still gets that rule's message. */
const BLANK: Reason = { ...BLANK_TEXT, code: "type", rule: "missing" };

export function isParser({ kind }: Def): boolean {
  return kind === "parser" || kind === "json";
}

function isBlankFor({ def }: Node, text: string): boolean {
  const { trim } = def as Pick<Parser<unknown, unknown>, "trim">;
  return !(trim?.(text) ?? text).trim() && !def.literals?.has(text);
}

function reasonToReject(node: Node, value: unknown): Reason | undefined {
  if (typeof value === "string") return isBlankFor(node, value) ? BLANK : undefined;
  if (value == null) return;
  switch (node.def.id) {
    case "string":
      return STRING.unconverted;
    case "array":
      return isRealArray(value) ? undefined : WRONG_TYPE;
    case "date":
      return typeof value === "number" && !getOption(node.options, "epochUnit")
        ? DOUBTFUL_NUMBER
        : undefined;
  }
}

/** The def with these rules around its `attempt`. `parseJson` keeps them when it is rebuilt. */
export function withParserRules(def: Def): Def {
  const { attempt, rebuild } = def;
  return {
    ...def,
    attempt: (node, value, scope) => {
      const reason = reasonToReject(node, value);
      return reason ? fail(node, value, scope, reason) : attempt(node, value, scope);
    },
    rebuild: rebuild && ((replace) => withParserRules({ ...def, ...rebuild(replace) })),
  };
}
