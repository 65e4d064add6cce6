/* A program written for `type`, in the syntax of its time. It gives what it found as text. */
"use strict";

var ensure = require("type/ensure");
var ensureArray = require("type/array/ensure");
var ensureDate = require("type/date/ensure");
var ensureIterable = require("type/iterable/ensure");
var ensureNaturalNumber = require("type/natural-number/ensure");
var ensurePlainObject = require("type/plain-object/ensure");
var ensureString = require("type/string/ensure");
var isError = require("type/error/is");
var isPlainFunction = require("type/plain-function/is");
var isPlainObject = require("type/plain-object/is");
var isPromise = require("type/promise/is");
var resolveException = require("type/lib/resolve-exception");

function BareError() {
  Error.call(this);
}
BareError.prototype = Object.create(Error.prototype);

function messageOf(action) {
  try {
    return action();
  } catch (error) {
    return error.message;
  }
}

module.exports = JSON.stringify([
  require("./every-path").map(function (each) {
    return typeof each;
  }),
  ensureNaturalNumber("2", { min: 1 }),
  ensureNaturalNumber(null, { default: 0 }),
  ensureArray([1], { ensureItem: ensureString }),
  ensureIterable(new Set([1]), {
    ensureItem: function (item) {
      return item + 1;
    },
    denyEmpty: true,
  }),
  [
    isError(new BareError()),
    isPlainFunction(BareError),
    isPlainObject(Object.create(null)),
    isPromise(Promise.resolve()),
  ],
  require("type/lib/is-to-string-tag-supported"),
  messageOf(function () {
    return ensureDate([1, 2], { name: "start" });
  }),
  messageOf(function () {
    return ensureArray([1, null], { ensureItem: ensureString });
  }),
  messageOf(function () {
    return ensurePlainObject({ a: 1 }, { allowedKeys: [] });
  }),
  messageOf(function () {
    return ensure(
      ["a", null, ensureString],
      ["b", [1, null], ensureArray, { ensureItem: ensureString }],
    );
  }),
  messageOf(function () {
    return resolveException(5, "%v is bad", {});
  }),
]);
