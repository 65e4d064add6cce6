import {
  arrayOf,
  ensureArray,
  ensureInteger,
  ensureIterable,
  ensureNumber,
  ensureString,
} from "ensurekit";
import { count, sparse } from "../fixtures.js";
import { caught, refused } from "../harness.js";

export default () => ({
  ensureItem: [
    [() => ensureArray(Object.freeze([1, "2"]), { ensureItem: ensureInteger }), [1, 2]],
    [
      () => ensureArray(sparse(4, { 0: 1, 2: 3 }), { ensureItem: ensureString }),
      sparse(4, { 0: "1", 2: "3" }),
    ],
    [() => ensureArray([1, null, {}], { ensureItem: ensureString }), refused("missing@1 type@2")],
    [
      () => ensureArray([[1, "a"]], { ensureItem: ensureArray.with({ ensureItem: ensureNumber }) }),
      refused("type@0.1"),
    ],
    [() => ensureArray(["a"], { ensureItem: BigInt }), refused("custom@0")],
    [
      () => ensureArray([[1, "a"]], { ensureItem: (item) => arrayOf(ensureNumber)(item) }),
      refused("type@0.1"),
    ],
    [() => ensureArray(["1"], { ensureItem: ensureNumber, strict: true }), refused("type@0")],
    [() => ensureArray([null], { ensureItem: ensureNumber, fallback: 0 }), 0],
    [() => ensureArray([1], { ensureItem: () => undefined }), [undefined]],
    [
      () =>
        caught(() => ensureArray(Array(500).fill(null), { ensureItem: ensureString })).issues
          .length,
      100,
    ],
    [() => ensureIterable(count(), { ensureItem: ensureString }), ["1", "2", "3"]],
    [() => ensureIterable(count(), { ensureItem: ensureString, minLength: 4 }), refused("length")],
    [
      () => ensureIterable(count([], 0), { ensureItem: ensureString, denyEmpty: true }),
      refused("length"),
    ],
  ],
});
