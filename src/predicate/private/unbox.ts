import { tagOf } from "../../inspect/tag-of.js";

const WRAPPERS = { String, Number, Boolean, BigInt, Symbol };

/** The primitive that an object wraps, or `undefined` for any other value. */
export function unbox(value: unknown): unknown {
  if (typeof value !== "object" || !value) return;
  const tag = tagOf(value);
  for (const [name, { prototype }] of Object.entries(WRAPPERS)) {
    try {
      // A wrong guess throws, which is slow. Only a tag of its own can hide what the object wraps.
      if (tag === `[object ${name}]` || Symbol.toStringTag in value)
        return (prototype as object).valueOf.call(value);
    } catch {
      // Not this wrapper.
    }
  }
}
