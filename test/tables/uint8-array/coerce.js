import { coerceUint8Array } from "ensurekit";

export default (realm) => {
  const bytes = new Uint8Array([1, 2, 3, 4]);
  const place = (view) => [view.buffer === bytes.buffer, view.byteOffset, [...view]];
  return {
    "coerce to a Uint8Array": [
      [() => coerceUint8Array(bytes) === bytes, true],
      [() => place(coerceUint8Array(bytes.buffer)), [true, 0, [1, 2, 3, 4]]],
      [() => place(coerceUint8Array(new DataView(bytes.buffer, 1, 2))), [true, 1, [2, 3]]],
      [() => place(coerceUint8Array(new Uint16Array(bytes.buffer, 2, 1))), [true, 2, [3, 4]]],
      [() => coerceUint8Array(new realm.ArrayBuffer(2)).length, 2],
      ...["12", 12, [1], { length: 1 }, null, new Proxy(bytes.buffer, {})].map((value) => [
        () => coerceUint8Array(value),
        null,
      ]),
    ],
  };
};
