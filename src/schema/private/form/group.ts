/*
 * One object of a form, as `parseForm` passes it to a shape or a record. They read it like a
 * request, so each field decides whether it wants one value or a list.
 */
import type { Reason } from "../../../lib/arguments/reasons.js";
import type { Node } from "../../../lib/engine/node.js";
import { type PreparedNode, QuickCheck } from "../../../lib/engine/prepared.js";
import type { Scope } from "../../../lib/engine/scope.js";
import { toShortString } from "../../../lib/to-short-string.js";
import type { PlainObject } from "../../../lib/types/values.js";
import {
  type Entries,
  type FormObject,
  alwaysRejecting,
  REPEATED,
  receiversOf,
  valueForField,
} from "../request.js";
import { FormFailure } from "./failure.js";
import { isUnguided } from "./guide.js";
import type { Slot } from "./names.js";

/** What a group holds under a key: the values as they were sent, nested data, or a failure. */
export type Content = Slot | { readonly data: unknown } | FormFailure;

/** The value that the schemas get for a slot with no names below it, or `REPEATED`. */
export function valueOf(
  { values, isList }: Slot,
  receivers: readonly Node[],
  scope: Scope,
): unknown {
  if (isList && isUnguided(receivers)) return values;
  const isMissing = !isList && values.length < 2 && values[0] == null;
  return isMissing ? values[0] : valueForField(receivers, values, isList, scope);
}

/** The message names the key, which is more useful than "an array". */
function repeatedKey(key: string): Reason {
  const unnamed = (): string => `${toShortString(key)} is not a single value`;
  return { ...REPEATED, reword: () => ({ unnamed }) };
}

function readContent(
  key: string,
  content: Content,
  prepared: PreparedNode | undefined,
  depth: number,
  scope: Scope,
): [value: unknown, prepared: PreparedNode | undefined] {
  if (content instanceof FormFailure) {
    const attempt: PreparedNode["attempt"] = (node, value, inside) =>
      content.fail(node, value, inside, depth);
    // This attempt always fails, so the key only stands in for a value. A message may show it.
    return [key, prepared && { ...prepared, quickCheck: QuickCheck.None, attempt }];
  }
  if ("data" in content) return [content.data, prepared];
  const value = valueOf(content, prepared ? receiversOf(prepared.node) : [], scope);
  return value === REPEATED
    ? [content.values, prepared && alwaysRejecting(prepared, repeatedKey(key))]
    : [value, prepared];
}

export class FormGroup implements FormObject {
  readonly #contents: ReadonlyMap<string, Content>;
  readonly #depth: number;
  readonly "~isRequest": boolean;

  /** `depth` is the number of keys from the root of the form to this group. */
  constructor(contents: ReadonlyMap<string, Content>, depth: number, isRequest: boolean) {
    this.#contents = contents;
    this.#depth = depth;
    this["~isRequest"] = isRequest;
  }

  get [Symbol.toStringTag](): string {
    return "FormData";
  }

  /**
   * `looseKeys` uses this to list the keys, and to compare the values of two spellings of one key.
   */
  *[Symbol.iterator](): Generator<[string, unknown]> {
    for (const [key, content] of this.#contents) {
      const values = "values" in content && !content.isList ? content.values : [content];
      for (const value of values) yield [key, value ?? content];
    }
  }

  "~read"(preparedAt: (key: string) => PreparedNode | undefined, scope: Scope): Entries {
    const object: PlainObject = Object.create(null);
    const preparedByKey = new Map<string, PreparedNode>();
    for (const [key, content] of this.#contents) {
      const [value, prepared] = readContent(key, content, preparedAt(key), this.#depth + 1, scope);
      object[key] = value;
      if (prepared) preparedByKey.set(key, prepared);
    }
    return [object, preparedByKey];
  }
}
