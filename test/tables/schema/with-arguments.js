import { ensureString, withArguments } from "ensurekit";
import { greet, user } from "../fixtures.js";
import { caught, refused } from "../harness.js";

const wrapped = withArguments({ name: ensureString, options: user.with({ default: {} }) }, greet);

export default () => ({
  withArguments: [
    [
      () => wrapped.call("this", 1, { name: 2 }, 3, 4),
      ["this", "1", { name: "2", tags: [] }, [3, 4]],
    ],
    [() => wrapped(1), [undefined, "1", {}, []]],
    [() => [wrapped.name, wrapped.length], [greet.name, 2]],
    [() => wrapped(), refused("missing@name", "Expected a string for name, received undefined")],
    [
      () => wrapped(null, { name: "a", tags: [null] }),
      refused("missing@name missing@options.tags.0", /options\.tags\[0\]: null/),
    ],
    [
      () => caught(() => withArguments({ a: ensureString.with({ errorCode: "E" }) }, greet)()).code,
      "E",
    ],
  ],
});
