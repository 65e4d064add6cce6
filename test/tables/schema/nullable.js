import { compile, ensureString, nullable } from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  const on = (schema, cases) => calls(prepare(schema), cases);
  return {
    nullable: [...on(nullable(ensureString), [[undefined, refused("missing")]])],
  };
}

export default () => plainAndCompiled(compile, rowsFor);
