import { builtinTags, isBuiltinTag, tagOf, typeOf, typesOf } from "ensurekit";
import { tagged } from "../fixtures.js";

export default (realm) => ({
  "typeOf, typesOf and tags": [
    ...Object.entries({
      undefined: undefined,
      null: null,
      boolean: true,
      number: Infinity,
      nan: NaN,
      "big-int": 1n,
      string: "",
      symbol: Symbol(),
      function: class {},
      array: new realm.Array(),
      "plain-object": tagged("Date"),
      date: new realm.Date(0),
      "invalid-date": new Date(NaN),
      "reg-exp": /a/,
      error: new DOMException("a"),
      promise: Promise.resolve(),
      map: new Map(),
      set: new Set(),
      "weak-map": new WeakMap(),
      "weak-set": new WeakSet(),
      "typed-array": new Int8Array(1),
      "array-buffer": new ArrayBuffer(1),
      url: new URL("a:b"),
      blob: new Blob([]),
      object: Object.create(tagged("Map")),
    }).map(([name, value]) => [() => typeOf(value), name]),
    [() => typesOf(-1.5), ["value", "number", "finite"]],
    [() => typesOf(null), []],
    [
      () => [null, new Map(), tagged("Mine")].map(tagOf),
      ["[object Null]", "[object Map]", "[object Mine]"],
    ],
    [
      () => [builtinTags.Map, builtinTags.MapIterator, builtinTags.IntlLocale],
      [new Map(), new Map().keys(), new Intl.Locale("en")].map(tagOf),
    ],
    [
      () => ["[object URL]", "[object Mine]", "Map", builtinTags].map(isBuiltinTag),
      [true, false, false, false],
    ],
  ],
});
