/* `null` and enums in the tools subset, and its errors. */
import { type Context, Indescribable, type Json, keywords } from "../context.js";
import { anyOfSchemas, typeOfJson } from "../values.js";
import { withSentences } from "./sentences.js";

/** Throws for something that the subset cannot express. */
export function outsideTools(what: string, remedy: string, context: Context): never {
  throw new Indescribable(`subset: "tools" cannot hold ${what}; ${remedy}`, context);
}

/** Throws for a type that JSON cannot represent. The subset has no schema for "any value" to fall back on. */
export function untypedInTools(what: string, context: Context): never {
  outsideTools(what, "give it a jsonSchema with a type", context);
}

/** The schema with `null` allowed. The subset has no lists of types, so it is always an `anyOf`. */
export function toolOrNull({ type, description, ...rest }: Json): Json {
  return withSentences(anyOfSchemas([keywords({ type, ...rest }), { type: "null" }]), description);
}

/** A schema for exactly these JSON values, with one `enum` for each type. */
export function toolEnum(values: readonly unknown[], context: Context): Json {
  if (!values.length) outsideTools("undefined", "use optional", context);
  const ofType = (type: string): Json =>
    type === "null"
      ? { type }
      : { type, enum: values.filter((value) => typeOfJson(value) === type) };
  return anyOfSchemas([...new Set(values.map(typeOfJson))].map(ofType));
}
