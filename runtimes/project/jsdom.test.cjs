/** @jest-environment jsdom */
const { assert, coerceUint8Array, ensureUint8Array, isUint8Array, match } = require("ensurekit");

test("a Buffer is a Uint8Array, though instanceof says that it is not", () => {
  const key = Buffer.from("key");
  expect(key instanceof Uint8Array).toBe(false);
  expect([isUint8Array(key), match(Uint8Array).is(key)]).toEqual([true, true]);
  expect(ensureUint8Array(key, { minLength: 3 })).toBe(key);
  expect(coerceUint8Array(key.buffer).buffer).toBe(key.buffer);
  expect(() => assert(key, isUint8Array, { minLength: 32 })).toThrow(
    "an instance of Buffer of length 3 is not of length 32 or more",
  );
});
