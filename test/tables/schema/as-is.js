import { asIs, compile, ensureInteger, pipe } from "ensurekit";
import { calls, plainAndCompiled, refused } from "../harness.js";

function rowsFor(prepare) {
  return {
    "asIs checks each stage of a pipe of three": calls(
      prepare(
        asIs(
          pipe(
            ensureInteger.with({ min: 1 }),
            ensureInteger.with({ multipleOf: 2 }),
            ensureInteger.with({ max: 9 }),
          ),
        ),
      ),
      [
        [4, 4],
        [0, refused("range", /greater/)],
        [3, refused("range", /multiple/)],
        [10, refused("range", /less/)],
      ],
    ),
  };
}

export default () => ({
  ...plainAndCompiled(compile, rowsFor),
});
