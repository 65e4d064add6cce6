import { anyOf, isNumber, isString } from "ensurekit";
import { make } from "ensurekit/testing/make";
import { samples } from "ensurekit/testing/samples";
import { samplesExcept } from "ensurekit/testing/samples-except";
import { mistaken } from "../harness.js";

export default () => ({
  "test data": [
    [() => samples("plain-object")[0] !== samples("plain-object")[0], true],
    [() => samplesExcept(["string", "number"]).some(anyOf(isString, isNumber)), false],
    [() => make("array", { seed: "a", minLength: 3 }), make("array", { seed: "a", minLength: 3 })],
    [() => new Set([1, 2, 3, 4, 5].map((seed) => make("integer", { seed }))).size, 5],
    ...[() => samples("text"), () => samplesExcept("toString"), () => make("toString")].map(
      (action) => [action, mistaken(/type must be/)],
    ),
    [() => make("integer", { min: 2, max: 1 }), mistaken(/min/)],
    [() => make("integer", { min: 0.2, max: 0.8 }), mistaken(/No integer/)],
  ],
});
