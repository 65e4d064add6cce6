import { coerceString, isPlainObject } from "ensurekit";

function argumentsOf() {
  return arguments;
}

export default (realm) => ({
  "plain objects": [
    ...[
      new realm.Object(),
      realm.Object.create(null),
      { constructor: Map, valueOf: 1, toString: null, isPrototypeOf: 1 },
    ].map((value) => [() => isPlainObject(value), true]),
    ...[
      Math,
      JSON,
      Reflect,
      realm.Math,
      realm.Object.prototype,
      argumentsOf(),
      Object.create(Object.create(null)),
      new (class extends Object {})(),
    ].map((value, index) => [() => isPlainObject(value), false, `value ${index}`]),
    [() => coerceString(new realm.Object()), null],
    [() => coerceString(new realm.Array(1, 2)), "1,2"],
    [() => coerceString({ toString: () => "[object Object]" }), "[object Object]"],
  ],
});
