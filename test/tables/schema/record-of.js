import {
  compile,
  ensureNumber,
  ensureString,
  isString,
  parseInteger,
  recordOf,
  transform,
} from "ensurekit";
import { user } from "../fixtures.js";
import { calls, guardRowWith, mistaken, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  const guards = guardRowWith(prepare);
  return {
    ensureKey: [
      ...on(recordOf(ensureNumber, { ensureKey: parseInteger.with({ min: 1 }) }), [
        [{ " 1": "2" }, { 1: 2 }],
        [{ 1: 2 }, { strict: true }, { 1: 2 }],
        [{ " 1": 2 }, { strict: true }, refused("type@ 1")],
        [{ 0: 1, a: 1, 2: "x" }, refused("range@0 type@2 type@a")],
        [{ 1: 1, "01": 2 }, refused("ambiguous@01")],
        [new URLSearchParams("1=2"), { 1: 2 }],
      ]),
      guards(
        recordOf(ensureNumber, { ensureKey: parseInteger }),
        [{ 1: 2 }],
        [{ "01": 2 }, { a: 2 }],
      ),
      ...on(recordOf(ensureNumber, { ensureKey: transform(ensureString, () => "__proto__") }), [
        [{ a: 1 }, JSON.parse('{"__proto__":1}')],
      ]),
      [() => recordOf(ensureNumber, { ensureKey: isString }), mistaken(/^ensureKey/)],
    ],
    recordOf: [
      ...on(recordOf(user), [
        [{ a: { name: 1 } }, { a: { name: "1", tags: [] } }],
        [{ a: {} }, refused("missing@a.name")],
        [new Map(), refused("type")],
      ]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
