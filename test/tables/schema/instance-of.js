import { compile, instanceOf } from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    instanceOf: [
      ...on(instanceOf(Date), [
        [new Date(0), new Date(0)],
        [0, refused("type", "0 is not an instance of Date")],
      ]),
    ],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
