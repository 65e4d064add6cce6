import { defineType, ensureString, isString } from "ensurekit";
import { mistaken, refused } from "./harness.js";

export default () => ({
  defineType: (() => {
    const port = defineType({
      name: "a %v port",
      is: (value) => value.toFixed() > 0,
      coerce: (value) => +value,
    });
    const even = defineType({ name: "an even number", is: (value) => value % 2 === 0 });
    return [
      [() => [80, "80", null, -1].map(port.is), [true, false, false, false]],
      [() => [80, "80", null, "-1", Symbol()].map(port.coerce), [80, 80, null, null, null]],
      [() => ["80"].map(port.ensure), [80]],
      [() => port.ensure(0), refused("type", "0 is not a %v port")],
      [() => port.ensure("80", { strict: true }), refused("type")],
      [() => port.ensure.with({ default: 1 })(undefined), 1],
      [() => [2, 3, null].map(even.coerce), [2, null, null]],
      [() => defineType({ is: isString }), mistaken(/name/)],
      [() => defineType({ name: "a", is: ensureString }), mistaken(/^is /)],
      [() => defineType({ name: "a", is: isString, coerce: 1 }), mistaken(/coerce/)],
    ];
  })(),
});
