import { isConstructor, isPlainFunction } from "ensurekit";
import { calls } from "../harness.js";

export default () => ({
  functions: [
    ...calls(isConstructor, [
      [function* () {}, false],
      [async function () {}, false],
      [() => {}, false],
      [{ method() {} }.method, false],
      [Math.max, false],
      [function () {}.bind(null), true],
      [
        class {
          static length() {}
        },
        true,
      ],
    ]),
    [
      () => {
        const log = [];
        function Logged() {
          log.push("called");
        }
        return [
          isConstructor(Logged),
          isConstructor(new Proxy(Logged, { construct: Logged })),
          ...log,
        ];
      },
      [true, true],
    ],
    ...calls(isPlainFunction, [
      [{ class() {} }.class, true],
      [{ classify() {} }.classify, true],
      [
        class {
          static toString = () => "a";
        },
        false,
      ],
    ]),
  ],
});
