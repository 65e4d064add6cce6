import { load, useOtherTypes, varied } from "../support.js";

class Point {
  x = 1;
}

export default {
  "isPlainObject on mixed values": {
    // is-what refuses an object with no prototype, so there is none here.
    inputs: () =>
      varied([
        () => ({}),
        (index) => ({ a: index }),
        (index) => ({ b: index, c: "c" }),
        (index) => ({ [`key${index % 8}`]: index }),
        (index) => [index],
        () => new Point(),
        () => new Date(),
        () => new Map(),
        () => null,
        (index) => index,
        (index) => `${index}`,
      ]),
    subjects: {
      ensurekit: () => {
        useOtherTypes("ensurekit");
        return load("ensurekit", "plain-object/is");
      },
      "is-plain-obj": async () => (await import("is-plain-obj")).default,
      "is-what": async () => (await import("is-what")).isPlainObject,
      "es-toolkit": async () => (await import("es-toolkit")).isPlainObject,
    },
  },
};
