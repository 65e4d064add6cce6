import fc from "fast-check";
import samples from "ensurekit/testing/samples";

export const anything = fc.anything({
  maxDepth: 2,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});

/** Random values, and fresh awkward ones. */
export const anyValue = fc.oneof(
  anything,
  fc.nat().map((index) => {
    const values = samples("value");
    return values[index % values.length];
  }),
);

/** Text made of the given pieces, which reaches further into a parser than random characters do. */
export function textOf(pieces, maxLength = 12) {
  return fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));
}
