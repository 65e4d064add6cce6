/*
 * A request keeps its data in entries, and not in properties. So does each object that `parseForm`
 * makes. A key can have several values, so what a key holds depends on the field that reads it.
 */
import type { Node } from "../../../lib/engine/node.js";
import { type Scope, Mode } from "../../../lib/engine/scope.js";
import type { PlainObject } from "../../../lib/types/values.js";
import { isRequest, readRequest } from "./request.js";

export interface Entries {
  /** Whether these are the entries of a whole request. Reading those counts as a conversion. */
  readonly isRequest: boolean;
  /**
   * Returns an object that has, under each key, the value for the field that `fieldAt` returns.
   * Throws if the request does.
   */
  read(fieldAt: (key: string) => Node | undefined, scope: Scope): PlainObject;
}

/** The entries of a request or of a form's object. Other objects have none. May throw for a proxy. */
export function entriesOf(object: object, { run }: Scope): Entries | undefined {
  if (run.formGroups?.has(object)) return run.formGroups.get(object) as Entries;
  if (!isRequest(object)) return;
  return { isRequest: true, read: (fieldAt, scope) => readRequest(object, fieldAt, scope) };
}

/** Whether the entries may be read in this scope. If that is a conversion, it is counted. */
export function mayRead(entries: Entries, scope: Scope): boolean {
  if (!entries.isRequest) return true;
  scope.run.conversions++;
  return !(scope.mode & Mode.NoConversion);
}
