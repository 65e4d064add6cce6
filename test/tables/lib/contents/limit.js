import {
  arrayOf,
  coerceArray,
  coerceBigInt,
  coerceIterable,
  coerceMap,
  coerceNumber,
  coerceSet,
  coerceString,
  compile,
  ensureArray,
  ensureBigInt,
  ensureIterable,
  ensureString,
} from "ensurekit";
import { sparse } from "../../fixtures.js";
import { refused } from "../../harness.js";

export default () => ({
  "the limit on items": [
    ...[coerceArray, coerceSet, coerceIterable].map((coerce) => [
      () => coerce({ length: 10_000_001 }),
      null,
    ]),
    ...[coerceSet, coerceMap, coerceString, coerceNumber].map((coerce) => [
      () => coerce(sparse(2 ** 32 - 1)),
      null,
    ]),
    ...[
      ensureArray.with({ ensureItem: ensureString }),
      ensureIterable.with({ ensureItem: ensureString }),
      arrayOf(ensureString),
      compile(arrayOf(ensureString)),
    ].map((action) => [() => action(sparse(2 ** 32 - 1)), refused("limit", /maxLength/)]),
    [() => ensureArray(sparse(2 ** 32 - 1)).length, 2 ** 32 - 1],
    [
      () => [
        coerceBigInt("1".repeat(10_001)),
        coerceBigInt(["1".repeat(10_001)]),
        typeof coerceBigInt("1".repeat(10_000)),
      ],
      [null, null, "bigint"],
    ],
    [() => ensureBigInt("1".repeat(10_001)), refused("limit")],
  ],
});
